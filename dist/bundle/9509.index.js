"use strict";exports.id=9509,exports.ids=[9509],exports.modules={9509:(function(D,E,s){s.d(E,{planWatchWorkflow:function(){return t}});var a=s(58817),u=s(33592),l=s(99596),c=s(81547),f=s(59914),m=s(28415),M=s(42360),n=s(85487),o=s(65130),e=s(82052);async function t(_,{root:i,manifest:d},{action:O=o.R,ignore:R,files:j}){const P=await _.repositoryFiles.workflows.all(),$=(0,a.Y)(`readme-assets doctor ${i}`),{path:w,kind:v}=await _.workspace.resolve(`${l.v}/${$}.yml`),g=(0,n.Et)(P).find(({step:p})=>p.with.doctor==="fix"&&(p.with["working-directory"]??"")===i);if(v||g){const p="This workflow is there already, so none was added.",T={file:g?.workflow.path??w};return{...c.S0,problems:[(0,M.$e)("init/kept",p,T)]}}const h=await(0,e.lt)(_),A=(0,n.bS)({checkout:(0,n.Th)(P),action:O},{doctor:"fix","check-urls":!0,"working-directory":i,manifest:d&&(0,m.iZ)(i,d.path),files:j.join(`
`),ignore:R.join(`
`)}),C=h?`github.repository_owner == '${h.owner}'`:"github.event.repository.fork != true",W=`# Opens a pull request when a badge of the README breaks.
name: README assets doctor
on:
  schedule:
    - cron: '${r(h?(0,u.tF)(h):"")}' # once a month
  workflow_dispatch:
permissions: {}
concurrency:
  group: ${$}
jobs:
  badges:
    if: ${C} # not in forks
    permissions:
      contents: write
      pull-requests: write
${A}`;return{...c.S0,changes:[(0,c.b_)(w,void 0,(0,f.As)(W))]}}function r(_){const i=[..._].reduce((d,O)=>d+O.charCodeAt(0),0);return`${i%59+1} ${i%24} ${i%28+1} * *`}}),85487:(function(D,E,s){s.d(E,{Et:function(){return l},Th:function(){return M},Yu:function(){return c},bS:function(){return m},c7:function(){return u}});var a=s(9579);const u=`  schedule:
    - cron: '17 4 * * *'`;function l(n){return n.flatMap(o=>o.jobs.flatMap(e=>e.steps.filter(t=>f(t,o)).map(t=>({workflow:o,job:e,step:t}))))}function c({step:n}){return n.with.mode?.trim().toLowerCase()==="check"}function f({uses:n},{name:o=""}){return n?/readme-assets@/.test(n)||o.startsWith("README assets")&&!n.startsWith("actions/"):!1}function m({checkout:n,action:o},e){const t=Object.entries(e).filter(([,_])=>_),r=(0,a.p)({with:Object.fromEntries(t)}).replace(/^/gm,"        ");return`    runs-on: ubuntu-latest
    steps:
      - uses: ${n}
        with:
          persist-credentials: false
      - uses: ${o}
${t.length>0?`${r}
`:""}`}function M(n){const o=n.flatMap(({actions:t})=>t).filter(({uses:t})=>/^actions\/checkout@(?!v[123]\b)[\w.-]+$/.test(t)).map(({uses:t,comment:r})=>t+r),e=t=>o.filter(r=>r===t).length;return o.toSorted((t,r)=>e(r)-e(t))[0]??"actions/checkout@v5"}}),65130:(function(D,E,s){s.d(E,{R:function(){return c},c:function(){return f}});var a=s(8330);const u=a.Jk.O.replace(/^.*github\.com\/|\.git$/g,""),l=`v${a.rE.split(".")[0]}`,c=`${u}@${l}`,f=`https://raw.githubusercontent.com/${u}/${l}/schema.json`})};
