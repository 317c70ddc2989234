"use strict";exports.id=770,exports.ids=[770,256],exports.modules={8770:((O,E,i)=>{i.d(E,{summarize:()=>o});var u=i(5828),r=i(4471),a=i(8256),m=i(5928);const p=1e5,l=5e5,c=5e3;function o(n,{plan:s},f){const{diff:d,cut:_}=t(s);return{markdown:`${["### readme-assets",(0,r.CS)(n),(0,r.em)(f.map(e),p),s.changes.length>0&&`#### Files

${(0,r.em)((0,u.F)(s),p)}`,d&&(0,r.OF)(d,"diff"),_].filter(Boolean).join(`

`)}
`,diff:[d,_].filter(Boolean).join(`
`)}}function e(n){const s=(0,m.dE)(n),[f="",d]=n.message.split(/\n\n(?=permissions:)/),_=`- **${n.severity}** ${s?`${(0,r.aY)(s)}: `:""}${(0,r.CS)(f.slice(0,4e3))}`;return d?`${_}
${(0,r.OF)(d,"yaml").replace(/^/gm,"  ")}`:_}function t({changes:n}){const f=n.flatMap($=>(0,a.diffOf)($).replace(/\n$/,"").split(`
`)).map($=>$.length>c?`${$.slice(0,c)}\u2026 (line cut)`:$),{kept:d,cut:_}=(0,r.RV)(f,l),g=`The diff is cut to fit GitHub\u2019s limit: ${(0,m.U9)(_,"line")} not shown. \`readme-assets check\` prints it all.`;return{diff:d.join(`
`),cut:_>0?g:""}}}),5828:((O,E,i)=>{i.d(E,{F:()=>m});var u=i(7757),r=i(4471);const a={amp:"&",lt:"<",gt:">",quot:'"'};function m({changes:o}){return o.flatMap(e=>{const t=e.before?e.after?"":" (removed)":" (new)";return[`- ${(0,r.aY)(e.path)}${t}`,...p(e)]})}function p({zones:o}){const e=l(o.map(n=>n.before).join(`
`)),t=l(o.map(n=>n.after).join(`
`));return[...new Set([...t.keys(),...e.keys()])].flatMap(n=>e.get(n)===t.get(n)?[]:[`  - ${e.has(n)?t.has(n)?"changed":"removed":"added"} ${(0,r.aY)(n||"an image with no alt text")}`])}function l(o){const e=new Map;let t="",n=0;for(const s of(0,u._)(o,{start:0,end:o.length})){if(s.type==="comment"||["p","br"].includes(s.name)||(t+=o.slice(s.start,s.end),n=Math.max(0,n+(0,u.O)(s)),n>0))continue;const f=/ alt="([^"]*)"/.exec(t)?.[1];f!==void 0&&e.set(c(f),(e.get(c(f))??"")+t),t=""}return e}function c(o){return o.replace(/&(?:#x([\da-f]{1,5})|(\w+));/gi,(e,t,n="")=>t?String.fromCodePoint(Number.parseInt(t,16)):Object.hasOwn(a,n)?a[n]:e)}}),4471:((O,E,i)=>{i.d(E,{CS:()=>m,OF:()=>p,RV:()=>l,aY:()=>a,em:()=>c});var u=i(1402);const r=300;function a(o){const e=o.slice(0,r+1).replace(/[\p{Cc}\s]+/gu," ").trim()||" ",t=e.length>r?`${e.slice(0,r-1)}\u2026`:e;return/[`<>&|\\[@]/.test(t)?`<code>${t.replace(/[!-/:-@[-`{-~]/g,u.Ld)}</code>`:`\`${t}\``}function m(o){return o.split("`").map((e,t)=>t%2===1?a(e):e.replace(/\s+/g," ").replace(/\S*(?:[<>&|\\[\]*_~@#$]|\/\/|www\.)\S*/g,a)).join("")}function p(o,e){const t=o.replace(/\r\n?/g,`
`).replace(/`{40}/g,"$& ").replace(/\n$/,""),n=(t.match(/`+/g)??[]).reduce((f,d)=>Math.max(f,d.length),2),s="`".repeat(n+1);return`${s}${e}
${t}
${s}`}function l(o,e){let t=e;const n=o.findIndex(s=>(t-=Buffer.byteLength(s)+1,t<0));return n<0?{kept:[...o],cut:0}:{kept:o.slice(0,n),cut:o.length-n}}function c(o,e){const{kept:t,cut:n}=l(o,e);return[...t,...n>0?[`- \u2026 and ${n} more, cut to fit GitHub\u2019s limit`]:[]].join(`
`)}}),8256:((O,E,i)=>{i.d(E,{diffOf:()=>p});var u=i(7291),r=i(8922),a=i(816);const m=3e3;function p(c,o=c.path){const e=c.before?`a/${o}`:"/dev/null",t=c.after?`b/${o}`:"/dev/null",[n,s]=[c.before,c.after].map((_=new Uint8Array)=>c.zones.length>0?(0,a.rL)((0,r.D4)(_).text):(0,r.NR)(_));if(n===void 0||s===void 0)return`Binary files ${e} and ${t} differ
`;if(n===s)return`--- ${e}
+++ ${t}
Only the line endings differ.
`;const f={context:3,headerOptions:u.jr,maxEditLength:m};return(0,u.ss)(e,t,n,s,void 0,void 0,f)??`--- ${e}
+++ ${t}
${l(c)}`}function l({zones:c}){const o=(t,n)=>(0,a.rL)(n).trim().replace(/^/gm,t);return c.map(({start:t,before:n,after:s})=>`@@ zone on line ${t.line} @@
${o("-",n)}
${o("+",s)}
`).join("")||`Too many lines differ to show them.
`}})};
