"use strict";exports.id=8770,exports.ids=[8770,3331],exports.modules={38770:(function(g,$,c){c.d($,{summarize:function(){return r}});var p=c(23331),_=c(33695),f=c(97541),d=c(42360);const u=1e5,l=5e5,o=5e3;async function r(e,{plan:t},s){const{diff:a,cut:m}=n(t),O=(t.readings??[]).flatMap(({title:M,lines:h})=>[`- ${(0,f.CS)(M)}`,...h.map(D=>`  - ${(0,f.CS)(D)}`)]);return{markdown:`${["### readme-assets",(0,f.CS)(e),(0,f.em)(s.map(i),u),t.values.length>0&&`#### Values

${(0,f.em)((0,_.Q)(t.values),u)}`,O.length>0&&`#### Reports

${(0,f.em)(O,u)}`,t.changes.length>0&&`#### Files

${(0,f.em)(await(0,_.F)(t),u)}`,a&&(0,f.OF)(a,"diff"),m].filter(Boolean).join(`

`)}
`,diff:[a,m].filter(Boolean).join(`
`)}}function i(e){const t=(0,d.dE)(e),[s="",a]=e.message.split(/\n\n(?=[a-z]+:)/),m=`- **${e.severity}** ${t?`${(0,f.aY)(t)}: `:""}${(0,f.CS)(s.slice(0,4e3))}`;return a?`${m}
${(0,f.OF)(a,"yaml").replace(/^/gm,"  ")}`:m}function n({changes:e}){const s=e.flatMap(E=>(0,p.diffOf)(E).replace(/\n$/,"").split(`
`)).map(E=>E.length>o?`${E.slice(0,o)}\u2026 (line cut)`:E),{kept:a,cut:m}=(0,f.RV)(s,l),O=`The diff is cut to fit GitHub\u2019s limit: ${(0,d.U9)(m,"line")} not shown. \`readme-assets check\` prints it all.`;return{diff:a.join(`
`),cut:m>0?O:""}}}),19394:(function(g,$,c){c.d($,{a:function(){return f}});var p=c(42360),_=c(90346);async function f(u,l){const o=l.isMarkdown?[]:await d(u,l),r=u.replace(/<!--.*?-->|^[ \t>]+/gm,"").replace(/^<\/?p\b[^<>]*>/gm,"");return o.length>0?o:d(r,_.w)}async function d(u,l){return(await(0,p.zl)(()=>l.images(u))??[]).map(r=>({...r,text:u.slice(r.start,r.end)}))}}),23331:(function(g,$,c){c.d($,{diffOf:function(){return u}});var p=c(37291),_=c(59914),f=c(20960);const d=3e3;function u(o,r=o.path){const i=o.before?`a/${r}`:"/dev/null",n=o.after?`b/${r}`:"/dev/null",[e,t]=[o.before,o.after].map((m=new Uint8Array)=>/\.(?:png|gif|jpg|webp|avif)$/.test(o.path)?void 0:(0,f.rL)((0,_.D4)(m).text));if(e===void 0||t===void 0)return`Binary files ${i} and ${n} differ
`;if(e===t)return`--- ${i}
+++ ${n}
Only the line endings differ.
`;const s={context:3,headerOptions:p.jr,maxEditLength:d};return(0,p.ss)(i,n,e,t,void 0,void 0,s)??`--- ${i}
+++ ${n}
${l(o)}`}function l({zones:o}){const r=(n,e)=>(0,f.rL)(e).trim().replace(/^/gm,n);return o.map(({start:n,before:e,after:t})=>`@@ zone on line ${n.line} @@
${r("-",e)}
${r("+",t)}
`).join("")||`Too many lines differ to show them.
`}}),33695:(function(g,$,c){c.d($,{F:function(){return f},Q:function(){return d}});var p=c(19394),_=c(97541);async function f({changes:o,fixes:r}){const i=o.map(async n=>{const e=n.before?n.after?"":" (removed)":" (new)",t=r?.filter(({file:a})=>a===n.path).map(({summary:a})=>a),s=t?[...new Set(t)].map(a=>`  - ${(0,_.CS)(a)}`):await u(n);return[`- ${(0,_.aY)(n.path)}${e}`,...s]});return(await Promise.all(i)).flat()}function d(o){const r=i=>i===void 0?"no value":(0,_.aY)(i);return o.map(({name:i,before:n,after:e})=>`- ${(0,_.aY)(i)}: ${r(n)} \u2192 ${r(e)}${n===e?" (unchanged)":""}`)}async function u({zones:o}){const[r,i]=[await l(o,"before"),await l(o,"after")];return[...new Set([...i.keys(),...r.keys()])].flatMap(n=>r.get(n)===i.get(n)?[]:[`  - ${r.has(n)?i.has(n)?"changed":"removed":"added"} ${(0,_.aY)(n||"an image with no alt text")}`])}async function l(o,r){const i=new Map;for(const n of o)for(const e of await(0,p.a)(n[r],n.markup)){const t=e.alt?.value??"";i.set(t,(i.get(t)??"")+e.text)}return i}}),97541:(function(g,$,c){c.d($,{CS:function(){return u},OF:function(){return l},RV:function(){return r},aY:function(){return d},em:function(){return i}});var p=c(20960);const _=300,f=/[<>&|\\[\]*_~@#$]|\/\/|www\./;function d(n){const e=n.slice(0,_).replace(/[\p{Cc}\s]+/gu," ").trim()||" ",{content:t,fence:s}=o(n.length>_?`${e}\u2026`:e,1);return s.length===1?s+t+s:`${s} ${t} ${s}`}function u(n){return n.split("`").map((t,s)=>s%2===1?d(t):t.replace(/\s+/g," ").replace(/\S+/g,a=>f.test(a)?d(a):a)).reduce((t,s)=>t+(t.endsWith("`")&&s.startsWith("`")?" ":"")+s)}function l(n,e){const{content:t,fence:s}=o((0,p.rL)(n).replace(/\n$/,""),3);return`${s}${e}
${t}
${s}`}function o(n,e){const t=n.replace(/`{40}/g,"$& "),s=t.match(/`+/g)??[];return{content:t,fence:"`".repeat(s.reduce((a,m)=>Math.max(a,m.length+1),e))}}function r(n,e){let t=e;const s=n.findIndex(a=>(t-=Buffer.byteLength(a)+1,t<0));return s<0?{kept:[...n],cut:0}:{kept:n.slice(0,s),cut:n.length-s}}function i(n,e){const{kept:t,cut:s}=r(n,e);return[...t,...s>0?[`- \u2026 and ${s} more, cut to fit GitHub\u2019s limit`]:[]].join(`
`)}})};
