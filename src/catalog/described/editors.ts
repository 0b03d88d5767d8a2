import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Editors of code and rich text. */
export const EDITORS: Library[] = [
  { name: 'Lezer', packages: oneOf('@lezer/highlight'), sets: oneOf('tok-*') },
  {
    name: 'Monaco',
    packages: oneOf('*monaco-editor*'),
    sets: oneOf(`
      monaco-* mtk# view-lines? view-overlays margin-view-overlays suggest-widget minimap(-*)? codicon(-*)?
    `),
    properties: oneOf('--vscode-*'),
  },
  { name: 'Ace', packages: oneOf('ace-(builds|code|rails-ap) react-ace brace ace(.min)?.js'), sets: oneOf('ace[-_]*') },
  {
    name: 'an editor built on ProseMirror',
    packages: oneOf('prosemirror-* @tiptap/* tiptap @milkdown/* remirror'),
    sets: oneOf(`
      tiptap is-(editor-)?empty selectedCell column-resize-handle tableWrapper resize-cursor
      milkdown collaboration-(cursor|carets)__*
    `),
  },
  {
    name: 'CKEditor',
    packages: oneOf('ckeditor#? @ckeditor/* django-ckeditor(-5)?'),
    sets: oneOf('ck ck-* cke(_*)? image-(style-*|inline) image_resized'),
    properties: oneOf('--ck-*'),
  },
  { name: 'TinyMCE', packages: oneOf('tinymce(-rails)? @tinymce/* django-tinymce'), sets: oneOf('tox(-*)? mce-*') },
  {
    name: 'Draft.js',
    packages: oneOf('draft-js react-draft-wysiwyg'),
    sets: oneOf('(public-)?Draft(Editor|StyleDefault)* rdw-*'),
  },
  { name: 'Editor.js', packages: oneOf('@editorjs/*'), sets: oneOf('(ce|cdx)-* codex-editor*') },
  {
    name: 'Summernote',
    packages: oneOf('(django-)?summernote'),
    sets: oneOf(`
      note-(editor|editable|editing-area|toolbar|btn*|modal*|popover|statusbar|placeholder|frame|codable|dropdown-*)
    `),
  },
  { name: 'Toast UI', packages: oneOf('@toast-ui/* tui-*'), sets: oneOf('(toastui|tui)-*') },
]
