"use strict";exports.id=8770,exports.ids=[8770,3331],exports.modules={38770:(function(g,E,c){c.d(E,{summarize:function(){return n}});var d=c(65130),f=c(23331),l=c(33695),u=c(97541),p=c(28415),m=c(42360);const t=1e5,s=5e5,e=5e3;async function n(a,{plan:_},h,D){const{diff:O,cut:M}=i(_),$=(_.readings??[]).flatMap(({title:P,lines:L})=>[`- ${(0,u.CS)(P)}`,...L.map(I=>`  - ${(0,u.CS)(I)}`)]);return{markdown:`${["### readme-assets",(0,u.CS)(a),(0,u.em)(h.map(P=>r(P,o(D))),t),_.values.length>0&&`#### Values

${(0,u.em)((0,l.Q)(_.values),t)}`,$.length>0&&`#### Reports

${(0,u.em)($,t)}`,_.changes.length>0&&`#### Files

${(0,u.em)(await(0,l.F)(_),t)}`,O&&(0,u.OF)(O,"diff"),M].filter(Boolean).join(`

`)}
`,diff:[O,M].filter(Boolean).join(`
`)}}function o({GITHUB_ACTION_REPOSITORY:a,GITHUB_ACTION_REF:_}){return a&&_?{slug:(0,p.O0)(a),ref:(0,p.O0)(_)}:d.G8}function r(a,_){const h=(0,m.dE)(a),[D="",O]=a.message.split(/\n\n(?=[a-z]+:)/),M=`([${a.code}](${(0,d.HX)(a.code,_)}))`,$=`- **${a.severity}** ${h?`${(0,u.aY)(h)}: `:""}${(0,u.CS)(D.slice(0,4e3))} ${M}`;return O?`${$}
${(0,u.OF)(O,"yaml").replace(/^/gm,"  ")}`:$}function i({changes:a}){const h=a.flatMap($=>(0,f.diffOf)($).replace(/\n$/,"").split(`
`)).map($=>$.length>e?`${$.slice(0,e)}\u2026 (line cut)`:$),{kept:D,cut:O}=(0,u.RV)(h,s),M=`The diff is cut to fit GitHub\u2019s limit: ${(0,m.U9)(O,"line")} not shown. \`readme-assets check\` prints it all.`;return{diff:D.join(`
`),cut:O>0?M:""}}}),65130:(function(g,E,c){c.d(E,{G8:function(){return l},HX:function(){return m},ZZ:function(){return u},wK:function(){return p}});var d=c(8330);const f="readme-assets/readme-assets",l={slug:d.Jk.O.replace(/^.*github\.com\/|\.git$/g,""),ref:`v${d.rE.split(".")[0]}`};function u({slug:t,ref:s}){const[e,n,...o]=t.split("/");return["https://raw.githubusercontent.com",e,n,s,...o,"schema.json"].join("/")}function p(t){return t===l&&t.slug===f}function m(t,{slug:s,ref:e}){return`https://github.com/${s}/blob/${e}/docs/messages.md#${t.replace("/","")}`}}),19394:(function(g,E,c){c.d(E,{OP:function(){return u},aN:function(){return l},pe:function(){return p}});var d=c(42360),f=c(90346);async function l(t,s){const e=s.isMarkdown?[]:await m(t,s);return e.length>0?e:m(u(t),f.w)}function u(t){return t.replace(/<!--.*?-->|^[ \t>]+/gm,"").replace(/^<\/?p\b[^<>]*>/gm,"")}function p(t,s){const e=/\](?!\()/.test(t)?s.match(/^\[[^\]\n]+\]: .*/gm):void 0;return[t,...e??[]].join(`

`)}async function m(t,s){return(await(0,d.zl)(()=>s.images(t))??[]).map(n=>({...n,text:t.slice(n.start,n.end)}))}}),23331:(function(g,E,c){c.d(E,{diffOf:function(){return p}});var d=c(85725),f=c(59914),l=c(20960);const u=3e3;function p(t,s=t.path){const e=t.before?`a/${s}`:"/dev/null",n=t.after?`b/${s}`:"/dev/null",[o,r]=[t.before,t.after].map((_=new Uint8Array)=>/\.(?:png|gif|jpg|webp|avif)$/.test(t.path)?void 0:(0,l.rL)((0,f.D4)(_).text));if(o===void 0||r===void 0)return`Binary files ${e} and ${n} differ
`;if(o===r)return`--- ${e}
+++ ${n}
Only the line endings differ.
`;const i={context:3,headerOptions:d.jr,maxEditLength:u};return(0,d.ss)(e,n,o,r,void 0,void 0,i)??`--- ${e}
+++ ${n}
${m(t)}`}function m({zones:t}){const s=(n,o)=>(0,l.rL)(o).trim().replace(/^/gm,n);return t.map(({start:n,before:o,after:r})=>`@@ zone on line ${n.line} @@
${s("-",o)}
${s("+",r)}
`).join("")||`Too many lines differ to show them.
`}}),33695:(function(g,E,c){c.d(E,{F:function(){return l},Q:function(){return u}});var d=c(19394),f=c(97541);async function l({changes:t,fixes:s}){const e=t.map(async n=>{const o=n.before?n.after?"":" (removed)":" (new)",r=s?.filter(({file:a})=>a===n.path).map(({summary:a})=>a),i=r?[...new Set(r)].map(a=>`  - ${(0,f.CS)(a)}`):await p(n);return[`- ${(0,f.aY)(n.path)}${o}`,...i]});return(await Promise.all(e)).flat()}function u(t){const s=e=>e===void 0?"no value":(0,f.aY)(e);return t.map(({name:e,before:n,after:o})=>`- ${(0,f.aY)(e)}: ${s(n)} \u2192 ${s(o)}${n===o?" (unchanged)":""}`)}async function p({zones:t}){const[s,e]=[await m(t,"before"),await m(t,"after")];return[...new Set([...e.keys(),...s.keys()])].flatMap(n=>s.get(n)===e.get(n)?[]:[`  - ${s.has(n)?e.has(n)?"changed":"removed":"added"} ${(0,f.aY)(n||"an image with no alt text")}`])}async function m(t,s){const e=new Map;for(const n of t)for(const o of await(0,d.aN)(n[s],n.markup)){const r=o.alt?.value??"";e.set(r,(e.get(r)??"")+o.text)}return e}}),97541:(function(g,E,c){c.d(E,{CS:function(){return p},OF:function(){return m},RV:function(){return s},aY:function(){return u},em:function(){return e}});var d=c(20960);const f=300,l=/[<>&|\\[\]*_~@#$]|\/\/|www\./;function u(n){const o=n.slice(0,f).replace(/[\p{Cc}\s]+/gu," ").trim()||" ",{content:r,fence:i}=t(n.length>f?`${o}\u2026`:o,1);return i.length===1?i+r+i:`${i} ${r} ${i}`}function p(n){return n.split("`").map((r,i)=>i%2===1?u(r):r.replace(/\s+/g," ").replace(/\S+/g,a=>l.test(a)?u(a):a)).reduce((r,i)=>r+(r.endsWith("`")&&i.startsWith("`")?" ":"")+i)}function m(n,o){const{content:r,fence:i}=t((0,d.rL)(n).replace(/\n$/,""),3);return`${i}${o}
${r}
${i}`}function t(n,o){const r=n.replace(/`{40}/g,"$& "),i=r.match(/`+/g)??[];return{content:r,fence:"`".repeat(i.reduce((a,_)=>Math.max(a,_.length+1),o))}}function s(n,o){let r=o;const i=n.findIndex(a=>(r-=Buffer.byteLength(a)+1,r<0));return i<0?{kept:[...n],cut:0}:{kept:n.slice(0,i),cut:n.length-i}}function e(n,o){const{kept:r,cut:i}=s(n,o);return[...r,...i>0?[`- \u2026 and ${i} more, cut to fit GitHub\u2019s limit`]:[]].join(`
`)}}),8330:(function(g){g.exports=JSON.parse('{"rE":"1.0.0","Jk":{"O":"git+https://github.com/readme-assets/readme-assets.git"}}')})};
