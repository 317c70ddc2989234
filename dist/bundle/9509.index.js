"use strict";exports.id=9509,exports.ids=[9509],exports.modules={9509:(function(x,$,o){o.d($,{planWatchWorkflow:function(){return h}});var k=o(58817),f=o(33592),m=o(99596),c=o(81547),v=o(59914),u=o(42360),l=o(55931),a=o(85487),d=o(82052);async function h(t,s,{home:i,ignore:n,files:g}){let{root:p}=s,e=await t.repositoryFiles.workflows.all(),r=(0,k.Y)(`readme-assets doctor ${p}`),{path:y,kind:M}=await t.workspace.resolve(`${m.v}/${r}.yml`),A=(0,a.Et)(e).find(({step:b})=>b.with.doctor==="fix"&&(b.with["working-directory"]??"")===p);if(M||A){let b={file:A?.workflow.path??y};return{...c.S0,problems:[(0,u.$e)("init/kept","This workflow is there already, so none was added.",b)]}}let E=await(0,d.lt)(t),S=(0,l.G)(e,i),W={doctor:"fix","check-urls":!0,...(0,a.tX)(s),files:g.join(`
`),ignore:n.join(`
`)},j=(0,a.bS)(S,W,{withHistory:!0}),H=`# Opens a pull request when a badge of the README breaks.
name: README assets doctor
on:
  schedule:
    - cron: "${w(E?(0,f.tF)(E):"")}" # once a month
  workflow_dispatch:
permissions:
  contents: read
jobs:
  badges:
    if: ${a.up} # not in forks
    permissions:
      contents: write
      pull-requests: write
${j}`;return{...c.S0,changes:[(0,c.b_)(y,void 0,(0,v.As)(H))],notes:S.notes}}function w(t){let s=[...t].reduce((i,n)=>i+n.charCodeAt(0),0);return`${s%59+1} ${s%24} ${s%28+1} * *`}}),55931:(function(x,$,o){o.d($,{G:function(){return c}});let k={checkout:{version:"v7.0.1",sha:"3d3c42e5aac5ba805825da76410c181273ba90b1"},"upload-artifact":{version:"v7.0.1",sha:"043fb46d1a93c77aae656e7c1c64a875d1fc6a0a"},"download-artifact":{version:"v8.0.1",sha:"3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c"}},f=/@[\da-f]{40}\b/,m=/(?:@|# *)v[123]\b|@(?:master|main)$/;function c(v,u){let l=v.flatMap(({actions:t})=>t).filter(({uses:t})=>t.includes("@")),a=l.filter(({uses:t})=>f.test(t)).length*2>l.length,d=t=>{let s=l.filter(({uses:e})=>e.startsWith(`actions/${t}@`)&&/@[\w.-]+$/.test(e)).map(({uses:e,comment:r})=>e+r.replace(/^\s+/," ")).filter(e=>!m.test(e)),i=e=>s.filter(r=>r===e).length,{version:n,sha:g}=k[t],p=`actions/${t}@${a?`${g} # ${n}`:n.split(".")[0]}`;return s.toSorted((e,r)=>i(r)-i(e))[0]??p},h=`${u.slug}@${u.ref}`,w=a&&!f.test(h)&&"Your workflows pin actions by SHA. Pin readme-assets too, in the new lines or with `--action OWNER/NAME@SHA`.";return{checkout:d("checkout"),"upload-artifact":d("upload-artifact"),"download-artifact":d("download-artifact"),ours:h,notes:w?[w]:[]}}})};
