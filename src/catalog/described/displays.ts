import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Tables, calendars, maps, charts and players. */
export const DISPLAYS: Library[] = [
  {
    name: 'DataTables',
    packages: oneOf('datatables(.net*)? cdn.datatables.net jquery.datatables'),
    sets: oneOf('dataTables?(_*)? dt(r|fc|fh|sp)?-* paginate_button sorting(_*)? odd even'),
    defines: oneOf('display compact stripe hover nowrap cell-border row-border order-column'),
    properties: oneOf('--dt-*'),
  },
  { name: 'AG Grid', packages: oneOf('ag-grid-* @ag-grid-*'), sets: oneOf('ag-*'), properties: oneOf('--ag-*') },
  {
    name: 'a data grid',
    packages: oneOf(`
      tabulator(-tables)? handsontable @handsontable/* gridjs(-*)? react-data-grid (jquery.)?tablesorter
    `),
    sets: oneOf('tabulator(-*)? handsontable ht[A-Z_]* gridjs(-*)? rdg(-*)? tablesorter(-*)?'),
    properties: oneOf('--(rdg|ht)-*'),
  },
  { name: 'jsTree', packages: oneOf('jstree'), sets: oneOf('jstree(-*)? vakata-*') },
  {
    name: 'FullCalendar',
    packages: oneOf('fullcalendar @fullcalendar/*'),
    sets: oneOf('fc(-*)?'),
    properties: oneOf('--fc-*'),
  },
  {
    name: 'a calendar',
    packages: oneOf('react-big-calendar angular-calendar vis-(timeline|network)'),
    sets: oneOf('(rbc|cal|vis)-*'),
  },
  {
    name: 'Mapbox GL',
    packages: oneOf('map(box|libre)-gl(-js)? react-map-gl @mapbox/mapbox-gl-*'),
    sets: oneOf('map(box|libre)gl-*'),
  },
  { name: 'OpenLayers', packages: oneOf('ol openlayers'), sets: oneOf('ol-*'), properties: oneOf('--ol-*') },
  {
    name: 'Google Maps',
    packages: oneOf(`
      maps.googleapis.com @googlemaps/* @react-google-maps/api @vis.gl/react-google-maps @angular/google-maps
    `),
    sets: oneOf('gm-* gmnoprint pac-*'),
  },
  { name: 'D3', packages: oneOf('d3 d3-(axis|brush)'), sets: oneOf('tick domain') },
  {
    name: 'a chart library',
    packages: oneOf(`
      recharts (*-)?apexcharts highcharts(-*)? (*-)?plotly(.js*)? c3 billboard.js chartist uplot @visx/* vega-embed
    `),
    sets: oneOf(`
      (recharts|apexcharts|highcharts|c3|bb|ct|visx|vega)-* c3 js-plotly-plot plotly modebar(-*)? uplot
      u-(legend|over|under|wrap|series|cursor-*|select|title|axis)
    `),
    properties: oneOf('--highcharts-*'),
  },
  { name: 'Chart.js', packages: oneOf('chart.js'), sets: oneOf('chartjs-(render-monitor|size-monitor*)') },
  {
    name: 'React Flow',
    packages: oneOf('reactflow @xyflow/* @vue-flow/*'),
    sets: oneOf('(react|svelte|vue)-flow*'),
    defines: oneOf('nodrag nopan nowheel'),
    properties: oneOf('--(xy|vf)-*'),
  },
  {
    name: 'a media player',
    packages: oneOf(`
      mediaelement jwplayer shaka-player vidstack @vidstack/* media-chrome react-h5-audio-player lite-youtube-embed
      @astro-community/astro-embed-youtube
    `),
    sets: oneOf('mejs[_-]* jw-* jwplayer (shaka|vds|lty|lyt)-* rhap_*'),
    properties: oneOf('--media-*'),
  },
  {
    name: 'PDF.js',
    packages: oneOf('pdfjs-dist react-pdf ng2-pdf-viewer'),
    sets: oneOf(`
      (text|annotation|annotationEditor|xfa)Layer pdfViewer canvasWrapper endOfContent markedContent react-pdf__*
    `),
    properties: oneOf('--(total-)?scale-factor'),
  },
  { name: 'epub.js', packages: oneOf('epubjs'), sets: oneOf('epub-(container|view)') },
  {
    name: 'reveal.js',
    packages: oneOf('reveal.js'),
    sets: oneOf('reveal(-viewport)? slides present past future fragment slide-(number|background*)'),
    defines: oneOf('r-(stack|fit-text|stretch|frame|[hv]stack) fade-(in|out|up|down|left|right)* notes'),
    properties: oneOf('--r-*'),
  },
  { name: 'Swagger UI', packages: oneOf('swagger-ui(-*)?'), sets: oneOf('swagger-ui opblock(-*)?') },
]
