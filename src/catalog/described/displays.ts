import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Tables, calendars, maps, charts and players. */
export const DISPLAYS: Library[] = [
  {
    name: 'DataTables',
    packages: oneOf('datatables(.net*)? cdn.datatables.net jquery.datatables'),
    source: 'datatables.net-dt@3, datatables.net-responsive@4, datatables.net@1, datatables.net@3',
    sets: oneOf('dataTables?(_*)? dtr?-* paginate_button sorting(_*)? odd even'),
    defines: oneOf('display compact stripe hover nowrap cell-border row-border order-column'),
    properties: oneOf('--dt-*'),
  },
  {
    name: 'AG Grid',
    packages: oneOf('ag-grid-* @ag-grid-*'),
    source: 'ag-grid-community@36',
    sets: oneOf('ag-*'),
    properties: oneOf('--ag-*'),
  },
  {
    name: 'a data grid',
    packages: oneOf(`
      tabulator(-tables)? handsontable @handsontable/* gridjs(-*)? react-data-grid (jquery.)?tablesorter
    `),
    source: 'gridjs@6, handsontable@18, react-data-grid@7, tablesorter@2, tabulator-tables@6',
    sets: oneOf('tabulator(-*)? handsontable ht[A-Z_]* gridjs(-*)? rdg(-*)? tablesorter(-*)?'),
    properties: oneOf('--(rdg|ht)-*'),
  },
  { name: 'jsTree', packages: oneOf('jstree'), source: 'jstree@3', sets: oneOf('jstree(-*)? vakata-*') },
  {
    name: 'FullCalendar',
    packages: oneOf('fullcalendar @fullcalendar/*'),
    source: '@fullcalendar/core@6',
    sets: oneOf('fc(-*)?'),
    properties: oneOf('--fc-*'),
  },
  {
    name: 'a calendar',
    packages: oneOf('react-big-calendar vis-(timeline|network)'),
    source: 'react-big-calendar@1, vis-timeline@8',
    sets: oneOf('(rbc|vis)-*'),
  },
  {
    name: 'angular-calendar',
    packages: oneOf('angular-calendar'),
    source: 'angular-calendar@0.32',
    sets: oneOf('cal-*'),
  },
  {
    name: 'Mapbox GL',
    packages: oneOf('map(box|libre)-gl(-js)? react-map-gl @mapbox/mapbox-gl-*'),
    source: 'mapbox-gl@3, maplibre-gl@6',
    sets: oneOf('map(box|libre)gl-*'),
  },
  {
    name: 'OpenLayers',
    packages: oneOf('ol openlayers'),
    source: 'ol@10',
    sets: oneOf('ol-*'),
    properties: oneOf('--ol-*'),
  },
  {
    name: 'Google Maps',
    packages: oneOf(`
      maps.googleapis.com @googlemaps/* @react-google-maps/api @vis.gl/react-google-maps @angular/google-maps
    `),
    source: 'angular-google-places-autocomplete src/autocomplete.css; public overrides of its info window',
    sets: oneOf('gm-(style|ui)* pac-(container|item*|icon*|matched)'),
  },
  {
    name: 'D3',
    packages: oneOf('d3 d3-(axis|brush)'),
    source: 'd3-axis@3',
    sets: oneOf('tick domain'),
    shipsNoCss: true,
  },
  {
    name: 'a chart library',
    packages: oneOf(`
      recharts (*-)?apexcharts highcharts(-*)? (*-)?plotly(.js*)? c3 billboard.js @visx/* vega-embed
    `),
    source: `
      @visx/axis@4, apexcharts@8, billboard.js@4, c3@0.7, highcharts@13, plotly.js-basic-dist@4, recharts@3,
      vega-embed@7
    `,
    sets: oneOf(`
      (recharts|apexcharts|highcharts|c3|bb|visx|vega)-* c3 js-plotly-plot plotly modebar(-*)?
    `),
    properties: oneOf('--highcharts-*'),
  },
  { name: 'Chartist', packages: oneOf('chartist'), source: 'chartist@1', sets: oneOf('ct-*') },
  {
    name: 'uPlot',
    packages: oneOf('uplot'),
    source: 'uplot@1',
    sets: oneOf('uplot u-(legend|over|under|wrap|series|cursor-*|select|title|axis)'),
  },
  {
    name: 'Chart.js',
    packages: oneOf('chart.js'),
    source: 'chart.js@2',
    sets: oneOf('chartjs-(render-monitor|size-monitor*)'),
  },
  {
    name: 'React Flow',
    packages: oneOf('reactflow @xyflow/* @vue-flow/*'),
    source: '@vue-flow/core@1, @xyflow/react@12, @xyflow/svelte@2',
    sets: oneOf('(react|svelte|vue)-flow*'),
    defines: oneOf('nodrag nopan nowheel'),
    properties: oneOf('--(xy|vf)-*'),
  },
  {
    name: 'a media player',
    packages: oneOf(`
      mediaelement shaka-player vidstack @vidstack/* media-chrome react-h5-audio-player lite-youtube-embed
      @astro-community/astro-embed-youtube
    `),
    source: `
      lite-youtube-embed@0.3, media-chrome@4, mediaelement@7, react-h5-audio-player@3, shaka-player@5, vidstack@1
    `,
    sets: oneOf('mejs[_-]* (shaka|vds|lty|lyt)-* rhap_*'),
    properties: oneOf('--media-*'),
  },
  {
    name: 'PDF.js',
    packages: oneOf('pdfjs-dist react-pdf ng2-pdf-viewer'),
    source: 'pdfjs-dist@6, react-pdf@11',
    sets: oneOf(`
      (text|annotation|annotationEditor|xfa)Layer pdfViewer canvasWrapper endOfContent markedContent react-pdf__*
    `),
    properties: oneOf('--(total-)?scale-factor'),
  },
  { name: 'epub.js', packages: oneOf('epubjs'), source: 'epubjs@0.4', sets: oneOf('epub-(container|view)') },
  {
    name: 'reveal.js',
    packages: oneOf('reveal.js'),
    source: 'reveal.js@6',
    sets: oneOf('reveal(-viewport)? slides present past future fragment slide-(number|background*)'),
    defines: oneOf('r-(stack|fit-text|stretch|frame|[hv]stack) fade-(in|out|up|down|left|right)* notes'),
    properties: oneOf('--r-*'),
  },
  {
    name: 'Swagger UI',
    packages: oneOf('swagger-ui(-*)?'),
    source: 'swagger-ui-dist@5',
    sets: oneOf('swagger-ui opblock(-*)?'),
  },
]
