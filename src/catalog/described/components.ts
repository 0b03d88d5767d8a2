import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Component libraries, whose markup a project restyles but never writes. */
export const COMPONENTS: Library[] = [
  {
    name: 'MUI',
    packages: oneOf('@mui/* @material-ui/* material-react-table'),
    sets: oneOf('Mui[A-Z]* Mui-* Private[A-Z]*-* base--*'),
    properties: oneOf('--(mui|joy)-* --(AppBar|Paper|DataGrid|Button|IconButton)-*'),
  },
  { name: 'Angular CDK', packages: oneOf('@angular/(cdk|material)'), sets: oneOf('cdk-*') },
  {
    name: 'Angular Material',
    packages: oneOf('@angular/material'),
    sets: oneOf('mat-* mdc-*'),
    properties: oneOf('--(mat|mdc)-*'),
  },
  {
    name: 'angular-material-css-vars',
    packages: oneOf('angular-material-css-vars'),
    sets: oneOf('is(Dark|Light)Theme'),
    properties: oneOf('--palette-*'),
  },
  {
    name: 'Material Components',
    packages: oneOf('@material/* material-components-web @smui/*'),
    sets: oneOf('mdc-*'),
    properties: oneOf('--mdc-* --md-*'),
  },
  {
    name: 'Ant Design',
    packages: oneOf('antd @ant-design/* ant-design-vue ng-zorro-antd'),
    sets: oneOf('ant-* anticon(-*)?'),
    properties: oneOf('--ant-*'),
  },
  { name: 'Chakra UI', packages: oneOf('@chakra-ui/*'), sets: oneOf('chakra-*'), properties: oneOf('--chakra-*') },
  {
    name: 'Fluent UI',
    packages: oneOf('@fluentui/* office-ui-fabric-*'),
    sets: oneOf('(fui|ms)-[A-Z]*'),
    properties: oneOf(`
      --color(Neutral|Brand|Palette|Status)* --(spacing(Horizontal|Vertical)|borderRadius|fontSize(Base|Hero))*
    `),
  },
  {
    name: 'Radix',
    packages: oneOf('radix-(ui|vue) @radix-ui/react-* reka-ui bits-ui @kobalte/core'),
    properties: oneOf('--(radix|reka|bits|kb)-* --removed-body-scroll-bar-size'),
  },
  {
    name: 'Radix Colors',
    packages: oneOf('@radix-ui/colors'),
    properties: oneOf('--[a-z]+-a?#'),
  },
  {
    name: 'Base UI',
    packages: oneOf('@base-ui(-components)?/react @ark-ui/*'),
    properties: oneOf(`
      --(anchor|available|positioner|popup|reference)-(width|height) --transform-origin --active-tab-*
      --(accordion|collapsible)-panel-(width|height)
    `),
  },
  {
    name: 'Headless UI',
    packages: oneOf('@headlessui/*'),
    sets: oneOf('headlessui-*'),
    defines: oneOf('(*:)?ui-[a-z-]+:*'),
    properties: oneOf('--(button|input)-width --anchor-(gap|offset|padding)'),
  },
  {
    name: 'React Aria',
    packages: oneOf('react-aria-components'),
    sets: oneOf('react-aria-*'),
    properties: oneOf(`
      --trigger-(width|anchor-point) --visual-viewport-height --tree-item-level --disclosure-panel-(width|height)
    `),
  },
  {
    name: 'PrimeFaces',
    packages: oneOf('prime(vue|react|ng|faces) @prime(vue|uix|ng)/*'),
    sets: oneOf('p-[a-z][a-z]*'),
    properties: oneOf(`
      --p-* --surface-(#|[a-f]|ground|card|border|hover|overlay|section) --(primary|text)-color(-text|-secondary)?
    `),
  },
  {
    name: 'Ionic',
    packages: oneOf('@ionic/(core|angular|react|vue)'),
    sets: oneOf(`
      ion-* ios md hydrated plt-* (alert|action-sheet)-(wrapper|head|title|message|button*) item-(has-*|interactive)
    `),
    properties: oneOf(`
      --ion-* --(background|color)(-activated|-focused|-hover|-checked|-selected)?(-opacity)?
      --(min-|max-)?(width|height) --(inner-)?padding-(start|end|top|bottom)
      --(inner-)?border-(color|radius|style|width) --box-shadow --ripple-color --placeholder-(color|opacity)
      --highlight-* --backdrop-opacity
    `),
  },
  {
    name: 'Shoelace',
    packages: oneOf('@shoelace-style/shoelace @awesome.me/webawesome'),
    sets: oneOf('(sl|wa)-*'),
    properties: oneOf('--(sl|wa)-*'),
  },
  { name: 'Naive UI', packages: oneOf('naive-ui'), sets: oneOf('n-*'), properties: oneOf('--n-*') },
  { name: 'Arco Design', packages: oneOf('@arco-design/*'), sets: oneOf('arco-*') },
  { name: 'Polaris', packages: oneOf('@shopify/polaris'), sets: oneOf('Polaris-*'), properties: oneOf('--pc?-*') },
  {
    name: 'Kendo UI',
    packages: oneOf('@progress/kendo-* kendo-ui-core'),
    sets: oneOf('k-*'),
    properties: oneOf('--kendo-*'),
  },
  {
    name: 'Visual Studio Code',
    packages: oneOf('@types/vscode(-webview)? @vscode/(vsce|webview-ui-toolkit)'),
    sets: oneOf('vscode-(light|dark|high-contrast*|reduce-motion)'),
    properties: oneOf('--vscode-*'),
  },
]
