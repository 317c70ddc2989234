"use strict";exports.id=8770,exports.ids=[8770,3331],exports.modules={38770:(function(v,$,s){s.d($,{summarize:function(){return n}});var l=s(65130),E=s(23331),c=s(33695),p=s(28415),O=s(42360),_=s(11850);const i=1e5,f=5e5,r=5e3;function n(e,{plan:a,figures:d=[]},D,M){const{diff:h,cut:m}=u(a),T=(a.readings??[]).flatMap(({title:P,lines:I})=>[`- ${(0,_.CS)(P)}`,...I.map(g=>`  - ${(0,_.CS)(g)}`)]);return{markdown:`${["### readme-assets",(0,_.CS)(e),(0,_.em)(D.map(P=>t(P,o(M))),i),...(0,_.RV)(d,f).kept.map(P=>P.trimEnd()),a.values.length>0&&`#### Values

${(0,_.em)((0,c.Q)(a.values),i)}`,T.length>0&&`#### Reports

${(0,_.em)(T,i)}`,a.changes.length>0&&`#### Files

${(0,_.em)((0,c.F)(a),i)}`,h&&(0,_.OF)(h,"diff"),m].filter(Boolean).join(`

`)}
`,diff:[h,m].filter(Boolean).join(`
`)}}function o({GITHUB_ACTION_REPOSITORY:e,GITHUB_ACTION_REF:a}){return e&&a?{slug:(0,p.O0)(e),ref:(0,p.O0)(a)}:l.G8}function t(e,a){const d=(0,O.dE)(e),[D="",M]=e.message.split(/\n\n(?=[a-z]+:)/),h=`(${a?`[${e.code}](${(0,l.HX)(e.code,a)})`:(0,_.aY)(e.code)})`,m=`- **${e.severity}** ${d?`${(0,_.aY)(d)}: `:""}${(0,_.CS)(D.slice(0,4e3))} ${h}`;return M?`${m}
${(0,_.OF)(M,"yaml").replace(/^/gm,"  ")}`:m}function u({changes:e}){const d=e.flatMap(m=>(0,E.diffOf)(m).replace(/\n$/,"").split(`
`)).map(m=>m.length>r?`${m.slice(0,r)}\u2026 (line cut)`:m),{kept:D,cut:M}=(0,_.RV)(d,f),h=`The diff is cut to fit GitHub\u2019s limit: ${(0,O.U9)(M,"line")} not shown. \`readme-assets check\` prints it all.`;return{diff:D.join(`
`),cut:M>0?h:""}}}),65130:(function(v,$,s){s.d($,{G8:function(){return O},HX:function(){return r},ZZ:function(){return f},bS:function(){return i},jQ:function(){return p}});var l=s(8330),E=s(82595),c=s(42360);const p="Push a copy of readme-assets to a repository that you trust, and name it with `--action OWNER/NAME@COMMIT`.",O=_();function _(){const n=(0,E.SU)((0,E.Rx)(l));return n&&{slug:(0,E.tF)(n),ref:`v${l.version.split(".")[0]}`}}function i(n){return n??(0,c.fJ)("action/unknown-home",`This copy of readme-assets did not come from GitHub, so a workflow has no name to run it by. ${p}`)}function f({slug:n,ref:o}){const[t,u,...e]=n.split("/");return["https://raw.githubusercontent.com",t,u,o,...e,"schema.json"].join("/")}function r(n,{slug:o,ref:t}){return`https://github.com/${o}/blob/${t}/docs/messages.md#${n.replace("/","")}`}}),23331:(function(v,$,s){s.d($,{diffOf:function(){return O}});var l=s(85725),E=s(59914),c=s(20960);const p=3e3;function O(i,f=i.path){const r=i.before?`a/${f}`:"/dev/null",n=i.after?`b/${f}`:"/dev/null",[o,t]=[i.before,i.after].map((a=new Uint8Array)=>/\.(?:png|gif|jpg|webp|avif)$/.test(i.path)?void 0:(0,c.rL)((0,E.ZE)(a)));if(o===void 0||t===void 0)return`Binary files ${r} and ${n} differ
`;if(o===t)return`--- ${r}
+++ ${n}
Only the line endings differ.
`;const u={context:3,headerOptions:l.jr,maxEditLength:p};return(0,l.ss)(r,n,o,t,void 0,void 0,u)??`--- ${r}
+++ ${n}
${_(i)}`}function _({zones:i}){const f=(n,o)=>(0,c.rL)(o).trim().replace(/^/gm,n);return i.map(({start:n,before:o,after:t})=>`@@ zone on line ${n.line} @@
${f("-",o)}
${f("+",t)}
`).join("")||`Too many lines differ to show them.
`}}),33695:(function(v,$,s){s.d($,{F:function(){return p},Q:function(){return O}});var l=s(81221),E=s(79748),c=s(11850);function p({changes:f,fixes:r,rendering:n}){const o=new Map(n?.documents.map(t=>[t.document.path,t]));return f.flatMap(t=>{const u=t.before?t.after?"":" (removed)":" (new)",e=r?.filter(({file:d})=>d===t.path).map(({summary:d})=>d),a=e?[...new Set(e)].map(d=>`  - ${(0,c.CS)(d)}`):_(o.get(t.path));return[`- ${(0,c.aY)(t.path)}${u}`,...a]})}function O(f){const r=n=>n===void 0?"no value":(0,c.aY)(n);return f.map(({name:n,before:o,after:t})=>`- ${(0,c.aY)(n)}: ${r(o)} \u2192 ${r(t)}${o===t?" (unchanged)":""}`)}function _(f){const{rows:r=[],replaced:n=[]}=f?.filled??{},o=i(n.flatMap((u=[])=>u.map(e=>({alt:e.alt?.value??"",urls:[...(0,E.Ri)(e),e.href?.value??[]].flat()})))),t=i(r.flatMap(({items:u},e)=>(n[e]?u:[]).flatMap(a=>a==="break"?[]:{alt:a.image.alt,urls:(0,l.Wn)(a.image).map(([,d])=>d)})));return[...new Set([...t.keys(),...o.keys()])].flatMap(u=>o.get(u)===t.get(u)?[]:[`  - ${o.has(u)?t.has(u)?"changed":"removed":"added"} ${(0,c.aY)(u||"an image with no alt text")}`])}function i(f){const r=new Map;for(const{alt:n,urls:o}of f)r.set(n,`${r.get(n)??""}${[...new Set(o.map(l.$r))].sort().join(" ")}
`);return r}})};
