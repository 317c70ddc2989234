"use strict";exports.id=8770,exports.ids=[8770,3331],exports.modules={38770:(function(w,$,o){o.d($,{summarize:function(){return t}});var m=o(65130),l=o(23331),d=o(33695),s=o(97541),p=o(28415),u=o(42360);let n=1e5,r=5e3;async function t(f,{plan:c},v,b){let{diff:h,cut:g}=a(c),y=(c.readings??[]).flatMap(({title:O,lines:x})=>[`- ${(0,s.CS)(O)}`,...x.map(k=>`  - ${(0,s.CS)(k)}`)]);return{markdown:`${["### readme-assets",(0,s.CS)(f),(0,s.em)(v.map(O=>i(O,e(b))),n),c.values.length>0&&`#### Values

${(0,s.em)((0,d.Q)(c.values),n)}`,y.length>0&&`#### Reports

${(0,s.em)(y,n)}`,c.changes.length>0&&`#### Files

${(0,s.em)(await(0,d.F)(c),n)}`,h&&(0,s.OF)(h,"diff"),g].filter(Boolean).join(`

`)}
`,diff:[h,g].filter(Boolean).join(`
`)}}function e({GITHUB_ACTION_REPOSITORY:f,GITHUB_ACTION_REF:c}){return f&&c?{slug:(0,p.O0)(f),ref:(0,p.O0)(c)}:m.G8}function i(f,c){let v=(0,u.dE)(f),[b="",h]=f.message.split(/\n\n(?=[a-z]+:)/),g=`([${f.code}](${(0,m.HX)(f.code,c)}))`,y=`- **${f.severity}** ${v?`${(0,s.aY)(v)}: `:""}${(0,s.CS)(b.slice(0,4e3))} ${g}`;return h?`${y}
${(0,s.OF)(h,"yaml").replace(/^/gm,"  ")}`:y}function a({changes:f}){let c=f.flatMap(g=>(0,l.diffOf)(g).replace(/\n$/,"").split(`
`)).map(g=>g.length>r?`${g.slice(0,r)}\u2026 (line cut)`:g),{kept:v,cut:b}=(0,s.RV)(c,5e5),h=`The diff is cut to fit GitHub\u2019s limit: ${(0,u.U9)(b,"line")} not shown. \`readme-assets check\` prints it all.`;return{diff:v.join(`
`),cut:b>0?h:""}}}),65130:(function(w,$,o){o.d($,{G8:function(){return l},HX:function(){return p},ZZ:function(){return d},wK:function(){return s}});var m=o(8330);let l={slug:m.Jk.O.replace(/^.*github\.com\/|\.git$/g,""),ref:`v${m.rE.split(".")[0]}`};function d({slug:u,ref:n}){let[r,t,...e]=u.split("/");return["https://raw.githubusercontent.com",r,t,n,...e,"schema.json"].join("/")}function s(u){return u===l&&u.slug==="readme-assets/readme-assets"}function p(u,{slug:n,ref:r}){return`https://github.com/${n}/blob/${r}/docs/messages.md#${u.replace("/","")}`}}),19394:(function(w,$,o){o.d($,{OP:function(){return s},aN:function(){return d},pe:function(){return p}});var m=o(42360),l=o(90346);async function d(n,r){let t=r.isMarkdown?[]:await u(n,r);return t.length>0?t:u(s(n),l.w)}function s(n){return n.replace(/<!--.*?-->|^[ \t>]+/gm,"").replace(/^<\/?p\b[^<>]*>/gm,"")}function p(n,r){return[n,...(/\](?!\()/.test(n)?r.match(/^\[[^\]\n]+\]: .*/gm):void 0)??[]].join(`

`)}async function u(n,r){return(await(0,m.zl)(()=>r.images(n))??[]).map(t=>({...t,text:n.slice(t.start,t.end)}))}}),23331:(function(w,$,o){o.d($,{diffOf:function(){return s}});var m=o(85725),l=o(59914),d=o(20960);function s(u,n=u.path){let r=u.before?`a/${n}`:"/dev/null",t=u.after?`b/${n}`:"/dev/null",[e,i]=[u.before,u.after].map((f=new Uint8Array)=>/\.(?:png|gif|jpg|webp|avif)$/.test(u.path)?void 0:(0,d.rL)((0,l.D4)(f).text));if(e===void 0||i===void 0)return`Binary files ${r} and ${t} differ
`;if(e===i)return`--- ${r}
+++ ${t}
Only the line endings differ.
`;let a={context:3,headerOptions:m.jr,maxEditLength:3e3};return(0,m.ss)(r,t,e,i,void 0,void 0,a)??`--- ${r}
+++ ${t}
${p(u)}`}function p({zones:u}){let n=(r,t)=>(0,d.rL)(t).trim().replace(/^/gm,r);return u.map(({start:r,before:t,after:e})=>`@@ zone on line ${r.line} @@
${n("-",t)}
${n("+",e)}
`).join("")||`Too many lines differ to show them.
`}}),33695:(function(w,$,o){o.d($,{F:function(){return d},Q:function(){return s}});var m=o(19394),l=o(97541);async function d({changes:n,fixes:r}){let t=n.map(async e=>{let i=e.before?e.after?"":" (removed)":" (new)",a=r?.filter(({file:c})=>c===e.path).map(({summary:c})=>c),f=a?[...new Set(a)].map(c=>`  - ${(0,l.CS)(c)}`):await p(e);return[`- ${(0,l.aY)(e.path)}${i}`,...f]});return(await Promise.all(t)).flat()}function s(n){let r=t=>t===void 0?"no value":(0,l.aY)(t);return n.map(({name:t,before:e,after:i})=>`- ${(0,l.aY)(t)}: ${r(e)} \u2192 ${r(i)}${e===i?" (unchanged)":""}`)}async function p({zones:n}){let[r,t]=[await u(n,"before"),await u(n,"after")];return[...new Set([...t.keys(),...r.keys()])].flatMap(e=>r.get(e)===t.get(e)?[]:[`  - ${r.has(e)?t.has(e)?"changed":"removed":"added"} ${(0,l.aY)(e||"an image with no alt text")}`])}async function u(n,r){let t=new Map;for(let e of n)for(let i of await(0,m.aN)(e[r],e.markup)){let a=i.alt?.value??"";t.set(a,(t.get(a)??"")+i.text)}return t}}),97541:(function(w,$,o){o.d($,{CS:function(){return s},OF:function(){return p},RV:function(){return n},aY:function(){return d},em:function(){return r}});var m=o(20960);let l=/[<>&|\\[\]*_~@#$]|\/\/|www\./;function d(t){let e=t.slice(0,300).replace(/[\p{Cc}\s]+/gu," ").trim()||" ",{content:i,fence:a}=u(t.length>300?`${e}\u2026`:e,1);return a.length===1?a+i+a:`${a} ${i} ${a}`}function s(t){return t.split("`").map((e,i)=>i%2==1?d(e):e.replace(/\s+/g," ").replace(/\S+/g,a=>l.test(a)?d(a):a)).reduce((e,i)=>e+(e.endsWith("`")&&i.startsWith("`")?" ":"")+i)}function p(t,e){let{content:i,fence:a}=u((0,m.rL)(t).replace(/\n$/,""),3);return`${a}${e}
${i}
${a}`}function u(t,e){let i=t.replace(/`{40}/g,"$& "),a=i.match(/`+/g)??[];return{content:i,fence:"`".repeat(a.reduce((f,c)=>Math.max(f,c.length+1),e))}}function n(t,e){let i=e,a=t.findIndex(f=>(i-=Buffer.byteLength(f)+1,i<0));return a<0?{kept:[...t],cut:0}:{kept:t.slice(0,a),cut:t.length-a}}function r(t,e){let{kept:i,cut:a}=n(t,e);return[...i,...a>0?[`- \u2026 and ${a} more, cut to fit GitHub\u2019s limit`]:[]].join(`
`)}}),8330:(function(w){w.exports=JSON.parse('{"rE":"1.0.0","Jk":{"O":"git+https://github.com/readme-assets/readme-assets.git"}}')})};
