"use strict";exports.id=8770,exports.ids=[8770,3331],exports.modules={38770:(function(P,O,a){a.d(O,{summarize:function(){return r}});var d=a(65130),m=a(23331),_=a(33695),c=a(97541),E=a(28415),$=a(42360);const f=1e5,u=5e5,i=5e3;function r(n,{plan:s},l,D){const{diff:M,cut:h}=o(s),p=(s.readings??[]).flatMap(({title:g,lines:v})=>[`- ${(0,c.CS)(g)}`,...v.map(T=>`  - ${(0,c.CS)(T)}`)]);return{markdown:`${["### readme-assets",(0,c.CS)(n),(0,c.em)(l.map(g=>e(g,t(D))),f),s.values.length>0&&`#### Values

${(0,c.em)((0,_.Q)(s.values),f)}`,p.length>0&&`#### Reports

${(0,c.em)(p,f)}`,s.changes.length>0&&`#### Files

${(0,c.em)((0,_.F)(s),f)}`,M&&(0,c.OF)(M,"diff"),h].filter(Boolean).join(`

`)}
`,diff:[M,h].filter(Boolean).join(`
`)}}function t({GITHUB_ACTION_REPOSITORY:n,GITHUB_ACTION_REF:s}){return n&&s?{slug:(0,E.O0)(n),ref:(0,E.O0)(s)}:d.G8}function e(n,s){const l=(0,$.dE)(n),[D="",M]=n.message.split(/\n\n(?=[a-z]+:)/),h=`(${s?`[${n.code}](${(0,d.HX)(n.code,s)})`:(0,c.aY)(n.code)})`,p=`- **${n.severity}** ${l?`${(0,c.aY)(l)}: `:""}${(0,c.CS)(D.slice(0,4e3))} ${h}`;return M?`${p}
${(0,c.OF)(M,"yaml").replace(/^/gm,"  ")}`:p}function o({changes:n}){const l=n.flatMap(p=>(0,m.diffOf)(p).replace(/\n$/,"").split(`
`)).map(p=>p.length>i?`${p.slice(0,i)}\u2026 (line cut)`:p),{kept:D,cut:M}=(0,c.RV)(l,u),h=`The diff is cut to fit GitHub\u2019s limit: ${(0,$.U9)(M,"line")} not shown. \`readme-assets check\` prints it all.`;return{diff:D.join(`
`),cut:M>0?h:""}}}),65130:(function(P,O,a){a.d(O,{G8:function(){return E},HX:function(){return i},ZZ:function(){return u},bS:function(){return f},jQ:function(){return c}});var d=a(8330),m=a(82595),_=a(42360);const c="Push a copy of readme-assets to a repository that you trust, and name it with `--action OWNER/NAME@COMMIT`.",E=$();function $(){const r=(0,m.SU)((0,m.Rx)(d));return r&&{slug:(0,m.tF)(r),ref:`v${d.version.split(".")[0]}`}}function f(r){return r??(0,_.fJ)("action/unknown-home",`This copy of readme-assets did not come from GitHub, so a workflow has no name to run it by. ${c}`)}function u({slug:r,ref:t}){const[e,o,...n]=r.split("/");return["https://raw.githubusercontent.com",e,o,t,...n,"schema.json"].join("/")}function i(r,{slug:t,ref:e}){return`https://github.com/${t}/blob/${e}/docs/messages.md#${r.replace("/","")}`}}),23331:(function(P,O,a){a.d(O,{diffOf:function(){return E}});var d=a(85725),m=a(59914),_=a(20960);const c=3e3;function E(f,u=f.path){const i=f.before?`a/${u}`:"/dev/null",r=f.after?`b/${u}`:"/dev/null",[t,e]=[f.before,f.after].map((s=new Uint8Array)=>/\.(?:png|gif|jpg|webp|avif)$/.test(f.path)?void 0:(0,_.rL)((0,m.ZE)(s)));if(t===void 0||e===void 0)return`Binary files ${i} and ${r} differ
`;if(t===e)return`--- ${i}
+++ ${r}
Only the line endings differ.
`;const o={context:3,headerOptions:d.jr,maxEditLength:c};return(0,d.ss)(i,r,t,e,void 0,void 0,o)??`--- ${i}
+++ ${r}
${$(f)}`}function $({zones:f}){const u=(r,t)=>(0,_.rL)(t).trim().replace(/^/gm,r);return f.map(({start:r,before:t,after:e})=>`@@ zone on line ${r.line} @@
${u("-",t)}
${u("+",e)}
`).join("")||`Too many lines differ to show them.
`}}),33695:(function(P,O,a){a.d(O,{F:function(){return c},Q:function(){return E}});var d=a(81221),m=a(79748),_=a(97541);function c({changes:u,fixes:i,rendering:r}){const t=new Map(r?.documents.map(e=>[e.document.path,e]));return u.flatMap(e=>{const o=e.before?e.after?"":" (removed)":" (new)",n=i?.filter(({file:l})=>l===e.path).map(({summary:l})=>l),s=n?[...new Set(n)].map(l=>`  - ${(0,_.CS)(l)}`):$(t.get(e.path));return[`- ${(0,_.aY)(e.path)}${o}`,...s]})}function E(u){const i=r=>r===void 0?"no value":(0,_.aY)(r);return u.map(({name:r,before:t,after:e})=>`- ${(0,_.aY)(r)}: ${i(t)} \u2192 ${i(e)}${t===e?" (unchanged)":""}`)}function $(u){const{rows:i=[],replaced:r=[]}=u?.filled??{},t=f(r.flatMap((o=[])=>o.map(n=>({alt:n.alt?.value??"",urls:[...(0,m.Ri)(n),n.href?.value??[]].flat()})))),e=f(i.flatMap(({items:o},n)=>(r[n]?o:[]).flatMap(s=>s==="break"?[]:{alt:s.image.alt,urls:(0,d.Wn)(s.image).map(([,l])=>l)})));return[...new Set([...e.keys(),...t.keys()])].flatMap(o=>t.get(o)===e.get(o)?[]:[`  - ${t.has(o)?e.has(o)?"changed":"removed":"added"} ${(0,_.aY)(o||"an image with no alt text")}`])}function f(u){const i=new Map;for(const{alt:r,urls:t}of u)i.set(r,`${i.get(r)??""}${[...new Set(t.map(d.$r))].sort().join(" ")}
`);return i}}),97541:(function(P,O,a){a.d(O,{CS:function(){return $},OF:function(){return f},RV:function(){return i},aY:function(){return E},em:function(){return r}});var d=a(20960),m=a(53866);const _=300,c=/[<>&|\\[\]*_~@#$]|\/\/|www\./;function E(t){const e=(0,m.Q)(t),o=e.slice(0,_).replace(/[\p{Cc}\s]+/gu," ").trim()||" ",{content:n,fence:s}=u(e.length>_?`${o}\u2026`:o,1);return s.length===1?s+n+s:`${s} ${n} ${s}`}function $(t){return t.split("`").map((o,n)=>n%2===1?E(o):o.replace(/\s+/g," ").replace(/\S+/g,s=>c.test(s)?E(s):s)).reduce((o,n)=>o+(o.endsWith("`")&&n.startsWith("`")?" ":"")+n)}function f(t,e){const{content:o,fence:n}=u((0,d.rL)((0,m.Q)(t)).replace(/\n$/,""),3);return`${n}${e}
${o}
${n}`}function u(t,e){const o=t.replace(/`{40}/g,"$& "),n=o.match(/`+/g)??[];return{content:o,fence:"`".repeat(n.reduce((s,l)=>Math.max(s,l.length+1),e))}}function i(t,e){let o=e;const n=t.findIndex(s=>(o-=Buffer.byteLength(s)+1,o<0));return n<0?{kept:[...t],cut:0}:{kept:t.slice(0,n),cut:t.length-n}}function r(t,e){const{kept:o,cut:n}=i(t,e);return[...o,...n>0?[`- \u2026 and ${n} more, cut to fit GitHub\u2019s limit`]:[]].join(`
`)}})};
