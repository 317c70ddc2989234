"use strict";exports.id=9509,exports.ids=[9509],exports.modules={9509:(function(D,h,t){t.d(h,{planWatchWorkflow:function(){return f}});var d=t(58817),p=t(33592),u=t(99596),c=t(81547),m=t(59914),O=t(42360),e=t(55931),n=t(85487),r=t(82052);async function f(a,i,{home:o,ignore:E,files:M}){const{root:w}=i,g=await a.repositoryFiles.workflows.all(),P=(0,d.Y)(`readme-assets doctor ${w}`),{path:s,kind:l}=await a.workspace.resolve(`${u.v}/${P}.yml`),A=(0,n.Et)(g).find(({step:$})=>$.with.doctor==="fix"&&($.with["working-directory"]??"")===w);if(l||A){const $="This workflow is there already, so none was added.",R={file:A?.workflow.path??s};return{...c.S0,problems:[(0,O.$e)("init/kept",$,R)]}}const v=await(0,r.lt)(a),j=(0,e.G)(g,o),b=(0,n.bS)(j,{doctor:"fix","check-urls":!0,...(0,n.tX)(i),files:M.join(`
`),ignore:E.join(`
`)}),W=`# Opens a pull request when a badge of the README breaks.
name: README assets doctor
on:
  schedule:
    - cron: "${_(v?(0,p.tF)(v):"")}" # once a month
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
${b}`;return{...c.S0,changes:[(0,c.b_)(s,void 0,(0,m.As)(W))],notes:j.notes}}function _(a){const i=[...a].reduce((o,E)=>o+E.charCodeAt(0),0);return`${i%59+1} ${i%24} ${i%28+1} * *`}}),55931:(function(D,h,t){t.d(h,{G:function(){return O}});var d=t(42360),p=t(65130);const u={checkout:{version:"v7.0.1",sha:"3d3c42e5aac5ba805825da76410c181273ba90b1"},"upload-artifact":{version:"v7.0.1",sha:"043fb46d1a93c77aae656e7c1c64a875d1fc6a0a"},"download-artifact":{version:"v8.0.1",sha:"3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c"}},c=/@[\da-f]{40}\b/,m=/(?:@|# *)v[123]\b|@(?:master|main)$/;function O(e,n){const r=e.flatMap(({actions:o})=>o).filter(({uses:o})=>o.includes("@")),f=r.filter(({uses:o})=>c.test(o)).length*2>r.length,_=o=>{const E=r.filter(({uses:s})=>s.startsWith(`actions/${o}@`)&&/@[\w.-]+$/.test(s)).map(({uses:s,comment:l})=>s+l.replace(/^\s+/," ")).filter(s=>!m.test(s)),M=s=>E.filter(l=>l===s).length,{version:w,sha:g}=u[o],P=`actions/${o}@${f?`${g} # ${w}`:w.split(".")[0]}`;return E.toSorted((s,l)=>M(l)-M(s))[0]??P},a=`${n.slug}@${n.ref}`,i=(0,p.wK)(n)?`${(0,d.hD)(a)} is a placeholder that nobody owns, and it would run with write access. Before you commit, replace it in the files just written with the repository that you got readme-assets from. Or undo this change, and run the command again with \`--action OWNER/NAME@SHA\`.`:f&&!c.test(a)&&"Your workflows pin actions by SHA. Pin readme-assets too, in the new lines or with `--action OWNER/NAME@SHA`.";return{checkout:_("checkout"),"upload-artifact":_("upload-artifact"),"download-artifact":_("download-artifact"),ours:a,notes:i?[i]:[]}}}),65130:(function(D,h,t){t.d(h,{G8:function(){return u},HX:function(){return O},ZZ:function(){return c},wK:function(){return m}});var d=t(8330);const p="readme-assets/readme-assets",u={slug:d.Jk.O.replace(/^.*github\.com\/|\.git$/g,""),ref:`v${d.rE.split(".")[0]}`};function c({slug:e,ref:n}){const[r,f,..._]=e.split("/");return["https://raw.githubusercontent.com",r,f,n,..._,"schema.json"].join("/")}function m(e){return e===u&&e.slug===p}function O(e,{slug:n,ref:r}){return`https://github.com/${n}/blob/${r}/docs/messages.md#${e.replace("/","")}`}}),8330:(function(D){D.exports=JSON.parse('{"rE":"1.0.0","Jk":{"O":"git+https://github.com/readme-assets/readme-assets.git"}}')})};
