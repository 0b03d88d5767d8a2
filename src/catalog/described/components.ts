import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Component libraries, whose markup a project restyles but never writes. */
export const COMPONENTS: Library[] = [
  {
    name: 'MUI',
    packages: oneOf('@mui/* @material-ui/* material-react-table'),
    source: '@mui/material@9, @mui/system@9, @mui/x-data-grid@9',
    sets: oneOf('Mui[A-Z]* Mui-* Private[A-Z]*-*'),
    properties: oneOf('--mui-* --(AppBar|Paper|DataGrid|IconButton)-*'),
  },
  { name: 'Angular CDK', packages: oneOf('@angular/(cdk|material)'), source: '@angular/cdk@22', sets: oneOf('cdk-*') },
  {
    name: 'Angular Material',
    packages: oneOf('@angular/material'),
    source: '@angular/material@22',
    sets: oneOf('mat-* mdc-*'),
    properties: oneOf('--(mat|mdc)-*'),
  },
  {
    name: 'angular-material-css-vars',
    packages: oneOf('angular-material-css-vars'),
    source: 'angular-material-css-vars@10',
    sets: oneOf('is(Dark|Light)Theme'),
    properties: oneOf('--palette-*'),
  },
  {
    name: 'Material Components',
    packages: oneOf('@material/* material-components-web @smui/*'),
    source: '@material/web@2, material-components-web@14',
    sets: oneOf('mdc-*'),
    properties: oneOf('--mdc-* --md-*'),
  },
  {
    name: 'Ant Design',
    packages: oneOf('antd @ant-design/* ant-design-vue ng-zorro-antd'),
    source: 'antd@6',
    sets: oneOf('ant-* anticon(-*)?'),
    properties: oneOf('--ant-*'),
  },
  {
    name: 'Chakra UI',
    packages: oneOf('@chakra-ui/*'),
    source: '@chakra-ui/react@3',
    sets: oneOf('chakra-*'),
    properties: oneOf('--chakra-*'),
  },
  {
    name: 'Fluent UI',
    packages: oneOf('@fluentui/* office-ui-fabric-*'),
    source: '@fluentui/react-button@9, @fluentui/react@8, @fluentui/tokens@1',
    sets: oneOf('(fui|ms)-[A-Z]*'),
    properties: oneOf(`
      --color(Neutral|Brand|Palette|Status)* --(spacing(Horizontal|Vertical)|borderRadius|fontSize(Base|Hero))*
    `),
  },
  {
    name: 'Radix',
    packages: oneOf('radix-(ui|vue) @radix-ui/react-* reka-ui bits-ui @kobalte/core'),
    source: '@kobalte/core@0.13, @radix-ui/react-popper@1, bits-ui@2, react-remove-scroll-bar@2, reka-ui@2',
    properties: oneOf('--(radix|reka|bits|kb)-* --removed-body-scroll-bar-size'),
  },
  {
    name: 'Radix Colors',
    packages: oneOf('@radix-ui/colors'),
    source: '@radix-ui/colors@3',
    properties: oneOf(`
      --(amber|black|blue|bronze|brown|crimson|cyan|gold|grass|gray|green|indigo|iris|jade|lime|mauve|mint)-a?#
      --(olive|orange|pink|plum|purple|red|ruby|sage|sand|sky|slate|teal|tomato|violet|white|yellow)-a?#
    `),
  },
  {
    name: 'Base UI',
    packages: oneOf('@base-ui(-components)?/react @ark-ui/*'),
    source: '@base-ui/react@1, @zag-js/popper@1',
    properties: oneOf(`
      --(anchor|available|positioner|popup|reference)-(width|height) --transform-origin --active-tab-*
      --(accordion|collapsible)-panel-(width|height)
    `),
  },
  {
    name: 'Headless UI',
    packages: oneOf('@headlessui/*'),
    source: '@headlessui/react@2, @headlessui/tailwindcss@0.2',
    sets: oneOf('headlessui-*'),
    defines: oneOf('(*:)?ui-[a-z-]+:*'),
    properties: oneOf('--(button|input)-width --anchor-(gap|offset|padding)'),
    shipsNoCss: true,
  },
  {
    name: 'React Aria',
    packages: oneOf('react-aria-components'),
    source: 'react-aria-components@1, react-aria@3',
    sets: oneOf('react-aria-*'),
    properties: oneOf(`
      --trigger-(width|anchor-point) --visual-viewport-height --tree-item-level --disclosure-panel-(width|height)
    `),
    shipsNoCss: true,
  },
  {
    name: 'PrimeFaces',
    packages: oneOf('prime(vue|react|ng|faces) @prime(vue|uix|ng)/*'),
    source: '@primeuix/styled@1, primereact@10',
    sets: oneOf('p-[a-z][a-z]*'),
    properties: oneOf(`
      --p-* --surface-(#|[a-f]|ground|card|border|hover|overlay|section) --primary-color(-text)?
      --text-color(-secondary)?
    `),
  },
  {
    name: 'Ionic',
    packages: oneOf('@ionic/(core|angular|react|vue)'),
    source: '@ionic/core@9',
    sets: oneOf(`
      ion-* ios md hydrated plt-* (alert|action-sheet)-(wrapper|title|button*) alert-(head|message)
      item-(has-*|interactive)
    `),
    properties: oneOf(`
      --ion-* --(background|color)(-activated|-focused|-hover|-checked)? --color-selected
      --background-(activated|focused|hover)-opacity
      --(min-|max-)?(width|height) --(inner-)?padding-(start|end|top|bottom)
      --border-(color|style) --(inner-)?border-(radius|width) --box-shadow --ripple-color --placeholder-(color|opacity)
      --highlight-* --backdrop-opacity
    `),
  },
  {
    name: 'Shoelace',
    packages: oneOf('@shoelace-style/shoelace @awesome.me/webawesome'),
    source: '@awesome.me/webawesome@3, @shoelace-style/shoelace@2',
    sets: oneOf('(sl|wa)-*'),
    properties: oneOf('--(sl|wa)-*'),
  },
  {
    name: 'Naive UI',
    packages: oneOf('naive-ui'),
    source: 'naive-ui@2',
    sets: oneOf('n-*'),
    properties: oneOf('--n-*'),
  },
  { name: 'Arco Design', packages: oneOf('@arco-design/*'), source: '@arco-design/web-react@2', sets: oneOf('arco-*') },
  {
    name: 'Polaris',
    packages: oneOf('@shopify/polaris'),
    source: '@shopify/polaris@13',
    sets: oneOf('Polaris-*'),
    properties: oneOf('--pc?-*'),
  },
  {
    name: 'Kendo UI',
    packages: oneOf('@progress/kendo-* kendo-ui-core'),
    source: '@progress/kendo-theme-default@14',
    sets: oneOf('k-*'),
    properties: oneOf('--kendo-*'),
  },
  {
    name: 'Visual Studio Code',
    packages: oneOf('@types/vscode(-webview)? @vscode/(vsce|webview-ui-toolkit)'),
    marks: [{ path: /(?:^|\/)package\.json$/, holds: /"engines"\s*:\s*\{[^}]*"vscode"/ }],
    source: '@vscode/webview-ui-toolkit@1; public copies of the webview host script',
    sets: oneOf('vscode-(light|dark|high-contrast*|reduce-motion|using-screen-reader)'),
    properties: oneOf('--vscode-*'),
  },
]
