"use strict";exports.id=3331,exports.ids=[3331],exports.modules={23331:(function(p,u,d){d.d(u,{diffOf:function(){return a}});var r=d(85725),_=d(59914),s=d(20960);const l=3e3;function a(n,f=n.path){const i=n.before?`a/${f}`:"/dev/null",t=n.after?`b/${f}`:"/dev/null",[e,o]=[n.before,n.after].map((m=new Uint8Array)=>/\.(?:png|gif|jpg|webp|avif)$/.test(n.path)?void 0:(0,s.rL)((0,_.ZE)(m)));if(e===void 0||o===void 0)return`Binary files ${i} and ${t} differ
`;if(e===o)return`--- ${i}
+++ ${t}
Only the line endings differ.
`;const $={context:3,headerOptions:r.jr,maxEditLength:l};return(0,r.ss)(i,t,e,o,void 0,void 0,$)??`--- ${i}
+++ ${t}
${E(n)}`}function E({zones:n}){const f=(t,e)=>(0,s.rL)(e).trim().replace(/^/gm,t);return n.map(({start:t,before:e,after:o})=>`@@ zone on line ${t.line} @@
${f("-",e)}
${f("+",o)}
`).join("")||`Too many lines differ to show them.
`}})};
