"use strict";exports.id=3331,exports.ids=[3331],exports.modules={23331:(function(c,s,o){o.d(s,{diffOf:function(){return u}});var a=o(85725),l=o(59914),d=o(20960);function u(e,r=e.path){let n=e.before?`a/${r}`:"/dev/null",t=e.after?`b/${r}`:"/dev/null",[i,f]=[e.before,e.after].map((v=new Uint8Array)=>/\.(?:png|gif|jpg|webp|avif)$/.test(e.path)?void 0:(0,d.rL)((0,l.ZE)(v)));if(i===void 0||f===void 0)return`Binary files ${n} and ${t} differ
`;if(i===f)return`--- ${n}
+++ ${t}
Only the line endings differ.
`;let p={context:3,headerOptions:a.jr,maxEditLength:3e3};return(0,a.ss)(n,t,i,f,void 0,void 0,p)??`--- ${n}
+++ ${t}
${$(e)}`}function $({zones:e}){let r=(n,t)=>(0,d.rL)(t).trim().replace(/^/gm,n);return e.map(({start:n,before:t,after:i})=>`@@ zone on line ${n.line} @@
${r("-",t)}
${r("+",i)}
`).join("")||`Too many lines differ to show them.
`}})};
