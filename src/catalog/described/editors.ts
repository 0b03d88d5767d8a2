import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Code editors and rich-text editors. */
export const EDITORS: Library[] = [
  {
    name: 'Lezer',
    packages: oneOf('@lezer/highlight'),
    source: '@lezer/highlight@1',
    sets: oneOf('tok-*'),
    shipsNoCss: true,
  },
  {
    name: 'Monaco',
    isCarried: true,
    packages: oneOf('*monaco-editor*'),
    source: 'monaco-editor@0.58',
    sets: oneOf(`
      monaco-* mtk# view-lines? view-overlays margin-view-overlays suggest-widget minimap(-*)? codicon(-*)?
    `),
    properties: oneOf('--vscode-*'),
  },
  {
    name: 'Ace',
    isCarried: true,
    packages: oneOf('ace-(builds|code|rails-ap) react-ace brace ace(.min)?.js'),
    source: 'ace-code@1',
    sets: oneOf('ace[-_]*'),
  },
  {
    name: 'an editor built on ProseMirror',
    packages: oneOf('prosemirror-* @tiptap/* tiptap @milkdown/* remirror'),
    source: `
      @milkdown/core@7, @tiptap/core@3, @tiptap/extension-collaboration-caret@3, @tiptap/extensions@3,
      prosemirror-tables@1
    `,
    sets: oneOf(`
      tiptap is-(editor-)?empty selectedCell column-resize-handle tableWrapper resize-cursor
      milkdown collaboration-carets__*
    `),
  },
  {
    name: 'CKEditor',
    packages: oneOf('ckeditor#? @ckeditor/* django-ckeditor(-5)?'),
    source: 'ckeditor5@48',
    sets: oneOf('ck ck-* cke(_*)? image-(style-*|inline) image_resized'),
    properties: oneOf('--ck-*'),
  },
  {
    name: 'TinyMCE',
    packages: oneOf('tinymce(-rails)? @tinymce/* django-tinymce'),
    source: 'tinymce@8',
    sets: oneOf('tox(-*)? mce-*'),
  },
  {
    name: 'Draft.js',
    packages: oneOf('draft-js react-draft-wysiwyg'),
    source: 'draft-js@0.11, react-draft-wysiwyg@1',
    sets: oneOf('(public-)?Draft(Editor|StyleDefault)* rdw-*'),
  },
  {
    name: 'Editor.js',
    packages: oneOf('@editorjs/*'),
    source: '@editorjs/editorjs@2',
    sets: oneOf('(ce|cdx)-* codex-editor*'),
  },
  {
    name: 'Summernote',
    packages: oneOf('(django-)?summernote'),
    source: 'summernote@0.9',
    sets: oneOf(`
      note-(editor|editable|editing-area|toolbar|btn*|modal*|popover|statusbar|placeholder|frame|codable|dropdown-*)
    `),
  },
  {
    name: 'Toast UI',
    packages: oneOf('@toast-ui/* tui-(editor|calendar|grid|pagination|*-picker|image-editor)'),
    source: '@toast-ui/editor@3',
    sets: oneOf('(toastui|tui)-*'),
  },
]
