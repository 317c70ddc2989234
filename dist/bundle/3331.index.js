"use strict";exports.id=3331,exports.ids=[3331],exports.modules={23331:(function(E,u,r){r.d(u,{diffOf:function(){return a}});var s=r(85725),_=r(59914),d=r(20960);const l=3e3;function a(n,f=n.path){const o=n.before?`a/${f}`:"/dev/null",t=n.after?`b/${f}`:"/dev/null",[e,i]=[n.before,n.after].map((m=new Uint8Array)=>/\.(?:png|gif|jpg|webp|avif)$/.test(n.path)?void 0:(0,d.rL)((0,_.D4)(m).text));if(e===void 0||i===void 0)return`Binary files ${o} and ${t} differ
`;if(e===i)return`--- ${o}
+++ ${t}
Only the line endings differ.
`;const $={context:3,headerOptions:s.jr,maxEditLength:l};return(0,s.ss)(o,t,e,i,void 0,void 0,$)??`--- ${o}
+++ ${t}
${p(n)}`}function p({zones:n}){const f=(t,e)=>(0,d.rL)(e).trim().replace(/^/gm,t);return n.map(({start:t,before:e,after:i})=>`@@ zone on line ${t.line} @@
${f("-",e)}
${f("+",i)}
`).join("")||`Too many lines differ to show them.
`}})};
