"use strict";exports.id=8770,exports.ids=[8770,3331],exports.modules={38770:(function(O,E,c){c.d(E,{summarize:function(){return r}});var p=c(23331),u=c(33695),f=c(97541),d=c(42360);const _=1e5,l=5e5,o=5e3;async function r(e,{plan:t},s){const{diff:a,cut:m}=n(t);return{markdown:`${["### readme-assets",(0,f.CS)(e),(0,f.em)(s.map(i),_),t.values.length>0&&`#### Values

${(0,f.em)((0,u.Q)(t.values),_)}`,t.changes.length>0&&`#### Files

${(0,f.em)(await(0,u.F)(t),_)}`,a&&(0,f.OF)(a,"diff"),m].filter(Boolean).join(`

`)}
`,diff:[a,m].filter(Boolean).join(`
`)}}function i(e){const t=(0,d.dE)(e),[s="",a]=e.message.split(/\n\n(?=permissions:)/),m=`- **${e.severity}** ${t?`${(0,f.aY)(t)}: `:""}${(0,f.CS)(s.slice(0,4e3))}`;return a?`${m}
${(0,f.OF)(a,"yaml").replace(/^/gm,"  ")}`:m}function n({changes:e}){const s=e.flatMap($=>(0,p.diffOf)($).replace(/\n$/,"").split(`
`)).map($=>$.length>o?`${$.slice(0,o)}\u2026 (line cut)`:$),{kept:a,cut:m}=(0,f.RV)(s,l),g=`The diff is cut to fit GitHub\u2019s limit: ${(0,d.U9)(m,"line")} not shown. \`readme-assets check\` prints it all.`;return{diff:a.join(`
`),cut:m>0?g:""}}}),19394:(function(O,E,c){c.d(E,{a:function(){return f}});var p=c(42360),u=c(90346);async function f(_,l){const o=l.isMarkdown?[]:await d(_,l),r=_.replace(/<!--.*?-->|^[ \t>]+/gm,"").replace(/^<\/?p\b[^<>]*>/gm,"");return o.length>0?o:d(r,u.w)}async function d(_,l){return(await(0,p.zl)(()=>l.images(_))??[]).map(r=>({...r,text:_.slice(r.start,r.end)}))}}),23331:(function(O,E,c){c.d(E,{diffOf:function(){return _}});var p=c(37291),u=c(59914),f=c(20960);const d=3e3;function _(o,r=o.path){const i=o.before?`a/${r}`:"/dev/null",n=o.after?`b/${r}`:"/dev/null",[e,t]=[o.before,o.after].map((m=new Uint8Array)=>/\.(?:png|gif|jpg|webp|avif)$/.test(o.path)?void 0:(0,f.rL)((0,u.D4)(m).text));if(e===void 0||t===void 0)return`Binary files ${i} and ${n} differ
`;if(e===t)return`--- ${i}
+++ ${n}
Only the line endings differ.
`;const s={context:3,headerOptions:p.jr,maxEditLength:d};return(0,p.ss)(i,n,e,t,void 0,void 0,s)??`--- ${i}
+++ ${n}
${l(o)}`}function l({zones:o}){const r=(n,e)=>(0,f.rL)(e).trim().replace(/^/gm,n);return o.map(({start:n,before:e,after:t})=>`@@ zone on line ${n.line} @@
${r("-",e)}
${r("+",t)}
`).join("")||`Too many lines differ to show them.
`}}),33695:(function(O,E,c){c.d(E,{F:function(){return f},Q:function(){return d}});var p=c(19394),u=c(97541);async function f({changes:o,fixes:r}){const i=o.map(async n=>{const e=n.before?n.after?"":" (removed)":" (new)",t=r?.filter(({file:a})=>a===n.path).map(({summary:a})=>a),s=t?[...new Set(t)].map(a=>`  - ${(0,u.CS)(a)}`):await _(n);return[`- ${(0,u.aY)(n.path)}${e}`,...s]});return(await Promise.all(i)).flat()}function d(o){const r=i=>i===void 0?"no value":(0,u.aY)(i);return o.map(({name:i,before:n,after:e})=>`- ${(0,u.aY)(i)}: ${r(n)} \u2192 ${r(e)}${n===e?" (unchanged)":""}`)}async function _({zones:o}){const[r,i]=[await l(o,"before"),await l(o,"after")];return[...new Set([...i.keys(),...r.keys()])].flatMap(n=>r.get(n)===i.get(n)?[]:[`  - ${r.has(n)?i.has(n)?"changed":"removed":"added"} ${(0,u.aY)(n||"an image with no alt text")}`])}async function l(o,r){const i=new Map;for(const n of o)for(const e of await(0,p.a)(n[r],n.markup)){const t=e.alt?.value??"";i.set(t,(i.get(t)??"")+e.text)}return i}}),97541:(function(O,E,c){c.d(E,{CS:function(){return _},OF:function(){return l},RV:function(){return r},aY:function(){return d},em:function(){return i}});var p=c(20960);const u=300,f=/[<>&|\\[\]*_~@#$]|\/\/|www\./;function d(n){const e=n.slice(0,u).replace(/[\p{Cc}\s]+/gu," ").trim()||" ",{content:t,fence:s}=o(n.length>u?`${e}\u2026`:e,1);return s.length===1?s+t+s:`${s} ${t} ${s}`}function _(n){return n.split("`").map((t,s)=>s%2===1?d(t):t.replace(/\s+/g," ").replace(/\S+/g,a=>f.test(a)?d(a):a)).reduce((t,s)=>t+(t.endsWith("`")&&s.startsWith("`")?" ":"")+s)}function l(n,e){const{content:t,fence:s}=o((0,p.rL)(n).replace(/\n$/,""),3);return`${s}${e}
${t}
${s}`}function o(n,e){const t=n.replace(/`{40}/g,"$& "),s=t.match(/`+/g)??[];return{content:t,fence:"`".repeat(s.reduce((a,m)=>Math.max(a,m.length+1),e))}}function r(n,e){let t=e;const s=n.findIndex(a=>(t-=Buffer.byteLength(a)+1,t<0));return s<0?{kept:[...n],cut:0}:{kept:n.slice(0,s),cut:n.length-s}}function i(n,e){const{kept:t,cut:s}=r(n,e);return[...t,...s>0?[`- \u2026 and ${s} more, cut to fit GitHub\u2019s limit`]:[]].join(`
`)}})};
