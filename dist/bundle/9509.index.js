"use strict";exports.id=9509,exports.ids=[9509],exports.modules={9509:(function(e,t,n){n.d(t,{planWatchWorkflow:function(){return f}});var r=n(58817),i=n(33592),a=n(99596),o=n(81547),s=n(59914),c=n(42360),l=n(55931),u=n(85487),d=n(82052);async function f(e,t,{home:n,ignore:f,files:m}){let{root:h}=t,g=await e.repositoryFiles.workflows.all(),_=(0,r.Y)(`readme-assets doctor ${h}`),{path:v,kind:y}=await e.workspace.resolve(`${a.v}/${_}.yml`),b=(0,u.Et)(g).find(({step:e})=>e.with.doctor===`fix`&&(e.with[`working-directory`]??``)===h);if(y||b){let e={file:b?.workflow.path??v};return{...o.S0,problems:[(0,c.$e)(`init/kept`,`This workflow is there already, so none was added.`,e)]}}let x=await(0,d.lt)(e),S=(0,l.G)(g,n),C=(0,u.bS)(S,{doctor:`fix`,"check-urls":!0,...(0,u.tX)(t),files:m.join(`
`),ignore:f.join(`
`)}),w=`# Opens a pull request when a badge of the README breaks.
name: README assets doctor
on:
  schedule:
    - cron: "${p(x?(0,i.tF)(x):``)}" # once a month
  workflow_dispatch:
permissions:
  contents: read
concurrency:
  group: ${_}
jobs:
  badges:
    if: ${u.up} # not in forks
    permissions:
      contents: write
      pull-requests: write
${C}`;return{...o.S0,changes:[(0,o.b_)(v,void 0,(0,s.As)(w))],notes:S.notes}}function p(e){let t=[...e].reduce((e,t)=>e+t.charCodeAt(0),0);return`${t%59+1} ${t%24} ${t%28+1} * *`}}),55931:(function(e,t,n){n.d(t,{G:function(){return c}});var r=n(42360),i=n(65130);let a={checkout:{version:`v7.0.1`,sha:`3d3c42e5aac5ba805825da76410c181273ba90b1`},"upload-artifact":{version:`v7.0.1`,sha:`043fb46d1a93c77aae656e7c1c64a875d1fc6a0a`},"download-artifact":{version:`v8.0.1`,sha:`3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c`}},o=/@[\da-f]{40}\b/,s=/(?:@|# *)v[123]\b|@(?:master|main)$/;function c(e,t){let n=e.flatMap(({actions:e})=>e).filter(({uses:e})=>e.includes(`@`)),c=n.filter(({uses:e})=>o.test(e)).length*2>n.length,l=e=>{let t=n.filter(({uses:t})=>t.startsWith(`actions/${e}@`)&&/@[\w.-]+$/.test(t)).map(({uses:e,comment:t})=>e+t.replace(/^\s+/,` `)).filter(e=>!s.test(e)),r=e=>t.filter(t=>t===e).length,{version:i,sha:o}=a[e],l=`actions/${e}@${c?`${o} # ${i}`:i.split(`.`)[0]}`;return t.toSorted((e,t)=>r(t)-r(e))[0]??l},u=`${t.slug}@${t.ref}`,d=(0,i.wK)(t)?`${(0,r.hD)(u)} is a placeholder that nobody owns, and it would run with write access. Before you commit, replace it in the files just written with the repository that you got readme-assets from. Or undo this change, and run the command again with \`--action OWNER/NAME@SHA\`.`:c&&!o.test(u)&&"Your workflows pin actions by SHA. Pin readme-assets too, in the new lines or with `--action OWNER/NAME@SHA`.";return{checkout:l(`checkout`),"upload-artifact":l(`upload-artifact`),"download-artifact":l(`download-artifact`),ours:u,notes:d?[d]:[]}}}),65130:(function(e,t,n){n.d(t,{G8:function(){return i},HX:function(){return s},ZZ:function(){return a},wK:function(){return o}});var r=n(8330);let i={slug:r.Jk.O.replace(/^.*github\.com\/|\.git$/g,``),ref:`v${r.rE.split(`.`)[0]}`};function a({slug:e,ref:t}){let[n,r,...i]=e.split(`/`);return[`https://raw.githubusercontent.com`,n,r,t,...i,`schema.json`].join(`/`)}function o(e){return e===i&&e.slug===`readme-assets/readme-assets`}function s(e,{slug:t,ref:n}){return`https://github.com/${t}/blob/${n}/docs/messages.md#${e.replace(`/`,``)}`}}),8330:(function(e){e.exports=JSON.parse(`{"rE":"1.0.0","Jk":{"O":"git+https://github.com/readme-assets/readme-assets.git"}}`)})};