"use strict";exports.id=9509,exports.ids=[9509],exports.modules={9509:(function(k,w,t){t.d(w,{planWatchWorkflow:function(){return h}});var d=t(58817),f=t(33592),m=t(99596),n=t(81547),g=t(59914),r=t(42360),c=t(55931),s=t(85487),u=t(82052);async function h(a,i,{home:e,ignore:p,files:v}){let{root:$}=i,y=await a.repositoryFiles.workflows.all(),E=(0,d.Y)(`readme-assets doctor ${$}`),{path:o,kind:l}=await a.workspace.resolve(`${m.v}/${E}.yml`),S=(0,s.Et)(y).find(({step:A})=>A.with.doctor==="fix"&&(A.with["working-directory"]??"")===$);if(l||S){let A={file:S?.workflow.path??o};return{...n.S0,problems:[(0,r.$e)("init/kept","This workflow is there already, so none was added.",A)]}}let x=await(0,u.lt)(a),O=(0,c.G)(y,e),j={doctor:"fix","check-urls":!0,...(0,s.tX)(i),files:v.join(`
`),ignore:p.join(`
`)},H=(0,s.bS)(O,j,{withHistory:!0}),M=`# Opens a pull request when a badge of the README breaks.
name: README assets doctor
on:
  schedule:
    - cron: "${b(x?(0,f.tF)(x):"")}" # once a month
  workflow_dispatch:
permissions:
  contents: read
concurrency:
  group: ${E}
jobs:
  badges:
    if: ${s.up} # not in forks
    permissions:
      contents: write
      pull-requests: write
${H}`;return{...n.S0,changes:[(0,n.b_)(o,void 0,(0,g.As)(M))],notes:O.notes}}function b(a){let i=[...a].reduce((e,p)=>e+p.charCodeAt(0),0);return`${i%59+1} ${i%24} ${i%28+1} * *`}}),55931:(function(k,w,t){t.d(w,{G:function(){return r}});var d=t(42360),f=t(65130);let m={checkout:{version:"v7.0.1",sha:"3d3c42e5aac5ba805825da76410c181273ba90b1"},"upload-artifact":{version:"v7.0.1",sha:"043fb46d1a93c77aae656e7c1c64a875d1fc6a0a"},"download-artifact":{version:"v8.0.1",sha:"3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c"}},n=/@[\da-f]{40}\b/,g=/(?:@|# *)v[123]\b|@(?:master|main)$/;function r(c,s){let u=c.flatMap(({actions:e})=>e).filter(({uses:e})=>e.includes("@")),h=u.filter(({uses:e})=>n.test(e)).length*2>u.length,b=e=>{let p=u.filter(({uses:o})=>o.startsWith(`actions/${e}@`)&&/@[\w.-]+$/.test(o)).map(({uses:o,comment:l})=>o+l.replace(/^\s+/," ")).filter(o=>!g.test(o)),v=o=>p.filter(l=>l===o).length,{version:$,sha:y}=m[e],E=`actions/${e}@${h?`${y} # ${$}`:$.split(".")[0]}`;return p.toSorted((o,l)=>v(l)-v(o))[0]??E},a=`${s.slug}@${s.ref}`,i=(0,f.wK)(s)?`${(0,d.hD)(a)} is a placeholder that nobody owns, and it would run with write access. Before you commit, replace it in the files just written with the repository that you got readme-assets from. Or undo this change, and run the command again with \`--action OWNER/NAME@SHA\`.`:h&&!n.test(a)&&"Your workflows pin actions by SHA. Pin readme-assets too, in the new lines or with `--action OWNER/NAME@SHA`.";return{checkout:b("checkout"),"upload-artifact":b("upload-artifact"),"download-artifact":b("download-artifact"),ours:a,notes:i?[i]:[]}}}),65130:(function(k,w,t){t.d(w,{G8:function(){return f},HX:function(){return g},ZZ:function(){return m},wK:function(){return n}});var d=t(8330);let f={slug:d.Jk.O.replace(/^.*github\.com\/|\.git$/g,""),ref:`v${d.rE.split(".")[0]}`};function m({slug:r,ref:c}){let[s,u,...h]=r.split("/");return["https://raw.githubusercontent.com",s,u,c,...h,"schema.json"].join("/")}function n(r){return r===f&&r.slug==="readme-assets/readme-assets"}function g(r,{slug:c,ref:s}){return`https://github.com/${c}/blob/${s}/docs/messages.md#${r.replace("/","")}`}}),8330:(function(k){k.exports=JSON.parse('{"rE":"1.0.0","Jk":{"O":"git+https://github.com/readme-assets/readme-assets.git"}}')})};
