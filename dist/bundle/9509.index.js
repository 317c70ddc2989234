"use strict";exports.id=9509,exports.ids=[9509],exports.modules={9509:(function(v,E,t){t.d(E,{planWatchWorkflow:function(){return f}});var l=t(58817),p=t(33592),d=t(99596),a=t(81547),h=t(59914),c=t(42360),m=t(55931),n=t(85487),i=t(82052);async function f(e,r,{home:o,ignore:u,files:D}){const{root:O}=r,M=await e.repositoryFiles.workflows.all(),P=(0,l.Y)(`readme-assets doctor ${O}`),{path:s,kind:_}=await e.workspace.resolve(`${d.v}/${P}.yml`),$=(0,n.Et)(M).find(({step:A})=>A.with.doctor==="fix"&&(A.with["working-directory"]??"")===O);if(_||$){const A="This workflow is there already, so none was added.",y={file:$?.workflow.path??s};return{...a.S0,problems:[(0,c.$e)("init/kept",A,y)]}}const g=await(0,i.lt)(e),j=(0,m.G)(M,o),W=(0,n.bS)(j,{doctor:"fix","check-urls":!0,...(0,n.tX)(r),files:D.join(`
`),ignore:u.join(`
`)}),R=`# Opens a pull request when a badge of the README breaks.
name: README assets doctor
on:
  schedule:
    - cron: "${w(g?(0,p.tF)(g):"")}" # once a month
  workflow_dispatch:
permissions:
  contents: read
concurrency:
  group: ${P}
jobs:
  badges:
    if: ${n.up} # not in forks
    permissions:
      contents: write
      pull-requests: write
${W}`;return{...a.S0,changes:[(0,a.b_)(s,void 0,(0,h.As)(R))],notes:j.notes}}function w(e){const r=[...e].reduce((o,u)=>o+u.charCodeAt(0),0);return`${r%59+1} ${r%24} ${r%28+1} * *`}}),55931:(function(v,E,t){t.d(E,{G:function(){return c}});var l=t(42360),p=t(65130);const d={checkout:{version:"v7.0.1",sha:"3d3c42e5aac5ba805825da76410c181273ba90b1"},"upload-artifact":{version:"v7.0.1",sha:"043fb46d1a93c77aae656e7c1c64a875d1fc6a0a"},"download-artifact":{version:"v8.0.1",sha:"3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c"}},a=/@[\da-f]{40}\b/,h=/(?:@|# *)v[123]\b|@(?:master|main)$/;function c(m,n){const i=m.flatMap(({actions:o})=>o).filter(({uses:o})=>o.includes("@")),f=i.filter(({uses:o})=>a.test(o)).length*2>i.length,w=o=>{const u=i.filter(({uses:s})=>s.startsWith(`actions/${o}@`)&&/@[\w.-]+$/.test(s)).map(({uses:s,comment:_})=>s+_).filter(s=>!h.test(s)),D=s=>u.filter(_=>_===s).length,{version:O,sha:M}=d[o],P=`actions/${o}@${f?`${M} # ${O}`:O.split(".")[0]}`;return u.toSorted((s,_)=>D(_)-D(s))[0]??P},e=`${n.slug}@${n.ref}`,r=(0,p.wK)(n)?`${(0,l.hD)(e)} is a placeholder that nobody owns, and it would run with write access. Before you commit, replace it with the repository that you got readme-assets from, or pass \`--action OWNER/NAME@SHA\`.`:f&&!a.test(e)&&"Your workflows pin actions by SHA. Pin readme-assets too, in the new lines or with `--action OWNER/NAME@SHA`.";return{checkout:w("checkout"),"upload-artifact":w("upload-artifact"),"download-artifact":w("download-artifact"),ours:e,notes:r?[r]:[]}}}),65130:(function(v,E,t){t.d(E,{G8:function(){return d},ZZ:function(){return a},wK:function(){return h}});var l=t(8330);const p="readme-assets/readme-assets",d={slug:l.Jk.O.replace(/^.*github\.com\/|\.git$/g,""),ref:`v${l.rE.split(".")[0]}`};function a({slug:c,ref:m}){const[n,i,...f]=c.split("/");return["https://raw.githubusercontent.com",n,i,m,...f,"schema.json"].join("/")}function h(c){return c===d&&c.slug===p}})};
