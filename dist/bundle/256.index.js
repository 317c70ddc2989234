"use strict";exports.id=256,exports.ids=[256],exports.modules={8256:((m,u,i)=>{i.d(u,{diffOf:()=>$});var r=i(7291),d=i(8922),_=i(816);const E=3e3;function $(n,o=n.path){const f=n.before?`a/${o}`:"/dev/null",t=n.after?`b/${o}`:"/dev/null",[e,s]=[n.before,n.after].map((l=new Uint8Array)=>n.zones.length>0?(0,_.rL)((0,d.D4)(l).text):(0,d.NR)(l));if(e===void 0||s===void 0)return`Binary files ${f} and ${t} differ
`;if(e===s)return`--- ${f}
+++ ${t}
Only the line endings differ.
`;const O={context:3,headerOptions:r.jr,maxEditLength:E};return(0,r.ss)(f,t,e,s,void 0,void 0,O)??`--- ${f}
+++ ${t}
${a(n)}`}function a({zones:n}){const o=(t,e)=>(0,_.rL)(e).trim().replace(/^/gm,t);return n.map(({start:t,before:e,after:s})=>`@@ zone on line ${t.line} @@
${o("-",e)}
${o("+",s)}
`).join("")||`Too many lines differ to show them.
`}})};
