"use strict";exports.id=770,exports.ids=[770,256],exports.modules={8770:((g,$,c)=>{c.d($,{summarize:()=>a});var u=c(5828),i=c(4471),d=c(8256),m=c(5928);const l=1e5,p=5e5,r=5e3;function a(t,{plan:n},o){const{diff:f,cut:_}=e(n);return{markdown:`${["### readme-assets",(0,i.CS)(t),(0,i.em)(o.map(s),l),n.values.length>0&&`#### Values

${(0,i.em)((0,u.Q)(n.values),l)}`,n.changes.length>0&&`#### Files

${(0,i.em)((0,u.F)(n),l)}`,f&&(0,i.OF)(f,"diff"),_].filter(Boolean).join(`

`)}
`,diff:[f,_].filter(Boolean).join(`
`)}}function s(t){const n=(0,m.dE)(t),[o="",f]=t.message.split(/\n\n(?=permissions:)/),_=`- **${t.severity}** ${n?`${(0,i.aY)(n)}: `:""}${(0,i.CS)(o.slice(0,4e3))}`;return f?`${_}
${(0,i.OF)(f,"yaml").replace(/^/gm,"  ")}`:_}function e({changes:t}){const o=t.flatMap(E=>(0,d.diffOf)(E).replace(/\n$/,"").split(`
`)).map(E=>E.length>r?`${E.slice(0,r)}\u2026 (line cut)`:E),{kept:f,cut:_}=(0,i.RV)(o,p),h=`The diff is cut to fit GitHub\u2019s limit: ${(0,m.U9)(_,"line")} not shown. \`readme-assets check\` prints it all.`;return{diff:f.join(`
`),cut:_>0?h:""}}}),5828:((g,$,c)=>{c.d($,{F:()=>m,Q:()=>l});var u=c(7757),i=c(4471);const d={amp:"&",lt:"<",gt:">",quot:'"'};function m({changes:s}){return s.flatMap(e=>{const t=e.before?e.after?"":" (removed)":" (new)";return[`- ${(0,i.aY)(e.path)}${t}`,...p(e)]})}function l(s){const e=t=>t===void 0?"no value":(0,i.aY)(t);return s.map(({name:t,before:n,after:o})=>`- ${(0,i.aY)(t)}: ${e(n)} \u2192 ${e(o)}${n===o?" (unchanged)":""}`)}function p({zones:s}){const e=r(s.map(n=>n.before).join(`
`)),t=r(s.map(n=>n.after).join(`
`));return[...new Set([...t.keys(),...e.keys()])].flatMap(n=>e.get(n)===t.get(n)?[]:[`  - ${e.has(n)?t.has(n)?"changed":"removed":"added"} ${(0,i.aY)(n||"an image with no alt text")}`])}function r(s){const e=new Map;let t="",n=0;for(const o of(0,u._)(s,{start:0,end:s.length})){if(o.type==="comment"||["p","br"].includes(o.name)||(t+=s.slice(o.start,o.end),n=Math.max(0,n+(0,u.O)(o)),n>0))continue;const f=/ alt="([^"]*)"/.exec(t)?.[1];f!==void 0&&e.set(a(f),(e.get(a(f))??"")+t),t=""}return e}function a(s){return s.replace(/&(?:#x([\da-f]{1,5})|(\w+));/gi,(e,t,n="")=>t?String.fromCodePoint(Number.parseInt(t,16)):Object.hasOwn(d,n)?d[n]:e)}}),4471:((g,$,c)=>{c.d($,{CS:()=>m,OF:()=>l,RV:()=>r,aY:()=>d,em:()=>a});const u=300,i=/[<>&|\\[\]*_~@#$]|\/\/|www\./;function d(s){const e=s.slice(0,u).replace(/[\p{Cc}\s]+/gu," ").trim()||" ",{content:t,fence:n}=p(s.length>u?`${e}\u2026`:e,1);return n.length===1?n+t+n:`${n} ${t} ${n}`}function m(s){return s.split("`").map((t,n)=>n%2===1?d(t):t.replace(/\s+/g," ").replace(/\S+/g,o=>i.test(o)?d(o):o)).reduce((t,n)=>t+(t.endsWith("`")&&n.startsWith("`")?" ":"")+n)}function l(s,e){const{content:t,fence:n}=p(s.replace(/\r\n?/g,`
`).replace(/\n$/,""),3);return`${n}${e}
${t}
${n}`}function p(s,e){const t=s.replace(/`{40}/g,"$& "),n=t.match(/`+/g)??[];return{content:t,fence:"`".repeat(n.reduce((o,f)=>Math.max(o,f.length+1),e))}}function r(s,e){let t=e;const n=s.findIndex(o=>(t-=Buffer.byteLength(o)+1,t<0));return n<0?{kept:[...s],cut:0}:{kept:s.slice(0,n),cut:s.length-n}}function a(s,e){const{kept:t,cut:n}=r(s,e);return[...t,...n>0?[`- \u2026 and ${n} more, cut to fit GitHub\u2019s limit`]:[]].join(`
`)}}),8256:((g,$,c)=>{c.d($,{diffOf:()=>l});var u=c(7291),i=c(8922),d=c(816);const m=3e3;function l(r,a=r.path){const s=r.before?`a/${a}`:"/dev/null",e=r.after?`b/${a}`:"/dev/null",[t,n]=[r.before,r.after].map((_=new Uint8Array)=>/\.(?:png|gif|jpg|webp|avif)$/.test(r.path)?void 0:(0,d.rL)((0,i.D4)(_).text));if(t===void 0||n===void 0)return`Binary files ${s} and ${e} differ
`;if(t===n)return`--- ${s}
+++ ${e}
Only the line endings differ.
`;const o={context:3,headerOptions:u.jr,maxEditLength:m};return(0,u.ss)(s,e,t,n,void 0,void 0,o)??`--- ${s}
+++ ${e}
${p(r)}`}function p({zones:r}){const a=(e,t)=>(0,d.rL)(t).trim().replace(/^/gm,e);return r.map(({start:e,before:t,after:n})=>`@@ zone on line ${e.line} @@
${a("-",t)}
${a("+",n)}
`).join("")||`Too many lines differ to show them.
`}})};
