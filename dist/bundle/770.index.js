"use strict";exports.id=770,exports.ids=[770,256],exports.modules={8770:((O,E,c)=>{c.d(E,{summarize:()=>o});var _=c(5828),f=c(4471),a=c(8256),m=c(5928);const p=1e5,l=5e5,i=5e3;function o(n,{plan:t},r){const{diff:u,cut:d}=s(t);return{markdown:`${["### readme-assets",(0,f.CS)(n),(0,f.em)(r.map(e),p),t.changes.length>0&&`#### Files

${(0,f.em)((0,_.F)(t),p)}`,u&&(0,f.OF)(u,"diff"),d].filter(Boolean).join(`

`)}
`,diff:[u,d].filter(Boolean).join(`
`)}}function e(n){const t=(0,m.dE)(n),[r="",u]=n.message.split(/\n\n(?=permissions:)/),d=`- **${n.severity}** ${t?`${(0,f.aY)(t)}: `:""}${(0,f.CS)(r.slice(0,4e3))}`;return u?`${d}
${(0,f.OF)(u,"yaml").replace(/^/gm,"  ")}`:d}function s({changes:n}){const r=n.flatMap($=>(0,a.diffOf)($).replace(/\n$/,"").split(`
`)).map($=>$.length>i?`${$.slice(0,i)}\u2026 (line cut)`:$),{kept:u,cut:d}=(0,f.RV)(r,l),h=`The diff is cut to fit GitHub\u2019s limit: ${(0,m.U9)(d,"line")} not shown. \`readme-assets check\` prints it all.`;return{diff:u.join(`
`),cut:d>0?h:""}}}),5828:((O,E,c)=>{c.d(E,{F:()=>m});var _=c(7757),f=c(4471);const a={amp:"&",lt:"<",gt:">",quot:'"'};function m({changes:o}){return o.flatMap(e=>{const s=e.before?e.after?"":" (removed)":" (new)";return[`- ${(0,f.aY)(e.path)}${s}`,...p(e)]})}function p({zones:o}){const e=l(o.map(n=>n.before).join(`
`)),s=l(o.map(n=>n.after).join(`
`));return[...new Set([...s.keys(),...e.keys()])].flatMap(n=>e.get(n)===s.get(n)?[]:[`  - ${e.has(n)?s.has(n)?"changed":"removed":"added"} ${(0,f.aY)(n||"an image with no alt text")}`])}function l(o){const e=new Map;let s="",n=0;for(const t of(0,_._)(o,{start:0,end:o.length})){if(t.type==="comment"||["p","br"].includes(t.name)||(s+=o.slice(t.start,t.end),n=Math.max(0,n+(0,_.O)(t)),n>0))continue;const r=/ alt="([^"]*)"/.exec(s)?.[1];r!==void 0&&e.set(i(r),(e.get(i(r))??"")+s),s=""}return e}function i(o){return o.replace(/&(?:#x([\da-f]{1,5})|(\w+));/gi,(e,s,n="")=>s?String.fromCodePoint(Number.parseInt(s,16)):Object.hasOwn(a,n)?a[n]:e)}}),4471:((O,E,c)=>{c.d(E,{CS:()=>m,OF:()=>p,RV:()=>i,aY:()=>a,em:()=>o});const _=300,f=/[<>&|\\[\]*_~@#$]|\/\/|www\./;function a(e){const s=e.slice(0,_).replace(/[\p{Cc}\s]+/gu," ").trim()||" ",{content:n,fence:t}=l(e.length>_?`${s}\u2026`:s,1);return t.length===1?t+n+t:`${t} ${n} ${t}`}function m(e){return e.split("`").map((n,t)=>t%2===1?a(n):n.replace(/\s+/g," ").replace(/\S+/g,r=>f.test(r)?a(r):r)).reduce((n,t)=>n+(n.endsWith("`")&&t.startsWith("`")?" ":"")+t)}function p(e,s){const{content:n,fence:t}=l(e.replace(/\r\n?/g,`
`).replace(/\n$/,""),3);return`${t}${s}
${n}
${t}`}function l(e,s){const n=e.replace(/`{40}/g,"$& "),t=n.match(/`+/g)??[];return{content:n,fence:"`".repeat(t.reduce((r,u)=>Math.max(r,u.length+1),s))}}function i(e,s){let n=s;const t=e.findIndex(r=>(n-=Buffer.byteLength(r)+1,n<0));return t<0?{kept:[...e],cut:0}:{kept:e.slice(0,t),cut:e.length-t}}function o(e,s){const{kept:n,cut:t}=i(e,s);return[...n,...t>0?[`- \u2026 and ${t} more, cut to fit GitHub\u2019s limit`]:[]].join(`
`)}}),8256:((O,E,c)=>{c.d(E,{diffOf:()=>p});var _=c(7291),f=c(8922),a=c(816);const m=3e3;function p(i,o=i.path){const e=i.before?`a/${o}`:"/dev/null",s=i.after?`b/${o}`:"/dev/null",[n,t]=[i.before,i.after].map((d=new Uint8Array)=>i.zones.length>0?(0,a.rL)((0,f.D4)(d).text):(0,f.NR)(d));if(n===void 0||t===void 0)return`Binary files ${e} and ${s} differ
`;if(n===t)return`--- ${e}
+++ ${s}
Only the line endings differ.
`;const r={context:3,headerOptions:_.jr,maxEditLength:m};return(0,_.ss)(e,s,n,t,void 0,void 0,r)??`--- ${e}
+++ ${s}
${l(i)}`}function l({zones:i}){const o=(s,n)=>(0,a.rL)(n).trim().replace(/^/gm,s);return i.map(({start:s,before:n,after:t})=>`@@ zone on line ${s.line} @@
${o("-",n)}
${o("+",t)}
`).join("")||`Too many lines differ to show them.
`}})};
