export const id = 257;
export const ids = [257];
export const modules = {

/***/ 707:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/* eslint-disable import/no-extraneous-dependencies,  no-param-reassign */

const Comment = __webpack_require__(2024);
const Parser = __webpack_require__(7794);

const { isInlineComment } = __webpack_require__(1950);
const { interpolation } = __webpack_require__(2809);
const { isMixinToken } = __webpack_require__(7530);
const importNode = __webpack_require__(3718);
const variableNode = __webpack_require__(6013);

const importantPattern = /(!\s*important)$/i;

module.exports = class LessParser extends Parser {
  constructor(...args) {
    super(...args);

    this.lastNode = null;
  }

  atrule(token) {
    if (interpolation.bind(this)(token)) {
      return;
    }

    super.atrule(token);
    importNode(this.lastNode);
    variableNode(this.lastNode);
  }

  decl(...args) {
    super.decl(...args);

    // #123: add `extend` decorator to nodes
    const extendPattern = /extend\(.+\)/i;

    if (extendPattern.test(this.lastNode.value)) {
      this.lastNode.extend = true;
    }
  }

  each(tokens) {
    // prepend a space so the `name` will be parsed correctly
    tokens[0][1] = ` ${tokens[0][1]}`;

    const firstParenIndex = tokens.findIndex((t) => t[0] === '(');
    const lastParen = tokens.reverse().find((t) => t[0] === ')');
    const lastParenIndex = tokens.reverse().indexOf(lastParen);
    const paramTokens = tokens.splice(firstParenIndex, lastParenIndex);
    const params = paramTokens.map((t) => t[1]).join('');

    for (const token of tokens.reverse()) {
      this.tokenizer.back(token);
    }

    this.atrule(this.tokenizer.nextToken());
    this.lastNode.function = true;
    this.lastNode.params = params;
  }

  init(node, line, column) {
    super.init(node, line, column);
    this.lastNode = node;
  }

  inlineComment(token) {
    const node = new Comment();
    const text = token[1].slice(2);

    this.init(node, token[2]);
    node.source.end = this.getPosition(token[3] || token[2]);
    node.inline = true;
    node.raws.begin = '//';

    if (/^\s*$/.test(text)) {
      node.text = '';
      node.raws.left = text;
      node.raws.right = '';
    } else {
      const match = text.match(/^(\s*)([^]*[^\s])(\s*)$/);
      [, node.raws.left, node.text, node.raws.right] = match;
    }
  }

  mixin(tokens) {
    const [first] = tokens;
    const identifier = first[1].slice(0, 1);
    const bracketsIndex = tokens.findIndex((t) => t[0] === 'brackets');
    const firstParenIndex = tokens.findIndex((t) => t[0] === '(');
    let important = '';

    // fix for #86. if rulesets are mixin params, they need to be converted to a brackets token
    if ((bracketsIndex < 0 || bracketsIndex > 3) && firstParenIndex > 0) {
      const lastParenIndex = tokens.reduce((last, t, i) => (t[0] === ')' ? i : last));

      const contents = tokens.slice(firstParenIndex, lastParenIndex + firstParenIndex);
      const brackets = contents.map((t) => t[1]).join('');
      const [paren] = tokens.slice(firstParenIndex);
      const start = [paren[2], paren[3]];
      const [last] = tokens.slice(lastParenIndex, lastParenIndex + 1);
      const end = [last[2], last[3]];
      const newToken = ['brackets', brackets].concat(start, end);

      const tokensBefore = tokens.slice(0, firstParenIndex);
      const tokensAfter = tokens.slice(lastParenIndex + 1);
      tokens = tokensBefore;
      tokens.push(newToken);
      tokens = tokens.concat(tokensAfter);
    }

    const importantTokens = [];

    for (const token of tokens) {
      if (token[1] === '!' || importantTokens.length) {
        importantTokens.push(token);
      }

      if (token[1] === 'important') {
        break;
      }
    }

    if (importantTokens.length) {
      const [bangToken] = importantTokens;
      const bangIndex = tokens.indexOf(bangToken);
      const last = importantTokens[importantTokens.length - 1];
      const start = [bangToken[2], bangToken[3]];
      const end = [last[4], last[5]];
      const combined = importantTokens.map((t) => t[1]).join('');
      const newToken = ['word', combined].concat(start, end);
      tokens.splice(bangIndex, importantTokens.length, newToken);
    }

    const importantIndex = tokens.findIndex((t) => importantPattern.test(t[1]));

    if (importantIndex > 0) {
      [, important] = tokens[importantIndex];
      tokens.splice(importantIndex, 1);
    }

    for (const token of tokens.reverse()) {
      this.tokenizer.back(token);
    }

    this.atrule(this.tokenizer.nextToken());
    this.lastNode.mixin = true;
    this.lastNode.raws.identifier = identifier;

    if (important) {
      this.lastNode.important = true;
      this.lastNode.raws.important = important;
    }
  }

  other(token) {
    if (!isInlineComment.bind(this)(token)) {
      super.other(token);
    }
  }

  rule(tokens) {
    const last = tokens[tokens.length - 1];
    const prev = tokens[tokens.length - 2];

    if (prev[0] === 'at-word' && last[0] === '{') {
      this.tokenizer.back(last);
      if (interpolation.bind(this)(prev)) {
        const newToken = this.tokenizer.nextToken();

        tokens = tokens.slice(0, tokens.length - 2).concat([newToken]);

        for (const tokn of tokens.reverse()) {
          this.tokenizer.back(tokn);
        }

        return;
      }
    }

    super.rule(tokens);

    // #123: add `extend` decorator to nodes
    const extendPattern = /:extend\(.+\)/i;

    if (extendPattern.test(this.lastNode.selector)) {
      this.lastNode.extend = true;
    }
  }

  unknownWord(tokens) {
    // NOTE: keep commented for examining unknown structures
    // console.log('unknown', tokens);

    const [first] = tokens;

    // #121 support `each` - http://lesscss.org/functions/#list-functions-each
    if (tokens[0][1] === 'each' && tokens[1][0] === '(') {
      this.each(tokens);
      return;
    }

    // TODO: move this into a util function/file
    if (isMixinToken(first)) {
      this.mixin(tokens);
      return;
    }

    super.unknownWord(tokens);
  }
};


/***/ }),

/***/ 7684:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/* eslint-disable import/no-extraneous-dependencies */

const Stringifier = __webpack_require__(8931);

module.exports = class LessStringifier extends Stringifier {
  atrule(node, semicolon) {
    if (!node.mixin && !node.variable && !node.function) {
      super.atrule(node, semicolon);
      return;
    }

    const identifier = node.function ? '' : node.raws.identifier || '@';
    let name = `${identifier}${node.name}`;
    let params = node.params ? this.rawValue(node, 'params') : '';
    const important = node.raws.important || '';

    if (node.variable) {
      params = node.value;
    }

    if (typeof node.raws.afterName !== 'undefined') {
      name += node.raws.afterName;
    } else if (params) {
      name += ' ';
    }

    if (node.nodes) {
      this.block(node, name + params + important);
    } else {
      const end = (node.raws.between || '') + important + (semicolon ? ';' : '');
      this.builder(name + params + end, node);
    }
  }

  comment(node) {
    if (node.inline) {
      const left = this.raw(node, 'left', 'commentLeft');
      const right = this.raw(node, 'right', 'commentRight');
      this.builder(`//${left}${node.text}${right}`, node);
    } else {
      super.comment(node);
    }
  }
};


/***/ }),

/***/ 257:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/* eslint-disable import/no-extraneous-dependencies */

const Input = __webpack_require__(1149);

const LessParser = __webpack_require__(707);
const LessStringifier = __webpack_require__(7684);

module.exports = {
  parse(less, options) {
    const input = new Input(less, options);
    const parser = new LessParser(input);

    parser.parse();

    // To handle double-slash comments (`//`) we end up creating a new tokenizer
    // in certain cases (see `lib/nodes/inline-comment.js`). However, this means
    // that any following node in the AST will have incorrect start/end positions
    // on the `source` property. To fix that, we'll walk the AST and compute
    // updated positions for all nodes.
    parser.root.walk((node) => {
      const offset = input.css.lastIndexOf(node.source.input.css);

      if (offset === 0) {
        // Short circuit - this node was processed with the original tokenizer
        // and should therefore have correct position information.
        return;
      }

      // This ensures that the chunk of source we're processing corresponds
      // strictly to a terminal substring of the input CSS. This should always
      // be the case, but if it ever isn't, we prefer to fail instead of
      // producing potentially invalid output.
      // istanbul ignore next
      if (offset + node.source.input.css.length !== input.css.length) {
        throw new Error('Invalid state detected in postcss-less');
      }

      const newStartOffset = offset + node.source.start.offset;
      const newStartPosition = input.fromOffset(offset + node.source.start.offset);

      // eslint-disable-next-line no-param-reassign
      node.source.start = {
        offset: newStartOffset,
        line: newStartPosition.line,
        column: newStartPosition.col
      };

      // Not all nodes have an `end` property.
      if (node.source.end) {
        const newEndOffset = offset + node.source.end.offset;
        const newEndPosition = input.fromOffset(offset + node.source.end.offset);

        // eslint-disable-next-line no-param-reassign
        node.source.end = {
          offset: newEndOffset,
          line: newEndPosition.line,
          column: newEndPosition.col
        };
      }
    });

    return parser.root;
  },

  stringify(node, builder) {
    const stringifier = new LessStringifier(builder);
    stringifier.stringify(node);
  },

  nodeToString(node) {
    let result = '';

    module.exports.stringify(node, (bit) => {
      result += bit;
    });

    return result;
  }
};


/***/ }),

/***/ 3718:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/* eslint-disable import/no-extraneous-dependencies, no-param-reassign */

const tokenize = __webpack_require__(3992);

const urlPattern = /^url\((.+)\)/;

module.exports = (node) => {
  const { name, params = '' } = node;

  if (name === 'import' && params.length) {
    node.import = true;

    const tokenizer = tokenize({ css: params });

    node.filename = params.replace(urlPattern, '$1');

    while (!tokenizer.endOfFile()) {
      const [type, content] = tokenizer.nextToken();

      if (type === 'word' && content === 'url') {
        return;
      } else if (type === 'brackets') {
        node.options = content;
        node.filename = params.replace(content, '').trim();
        break;
      }
    }
  }
};


/***/ }),

/***/ 1950:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/* eslint-disable import/no-extraneous-dependencies, no-param-reassign */

const tokenizer = __webpack_require__(3992);
const Input = __webpack_require__(1149);

module.exports = {
  isInlineComment(token) {
    if (token[0] === 'word' && token[1].slice(0, 2) === '//') {
      const first = token;
      const bits = [];
      let endOffset;
      let remainingInput;

      while (token) {
        if (/\r?\n/.test(token[1])) {
          // If there are quotes, fix tokenizer creating one token from start quote to end quote
          if (/['"].*\r?\n/.test(token[1])) {
            // Add string before newline to inline comment token
            bits.push(token[1].substring(0, token[1].indexOf('\n')));

            // Get remaining input and retokenize
            remainingInput = token[1].substring(token[1].indexOf('\n'));
            const untokenizedRemainingInput = this.input.css
              .valueOf()
              .substring(this.tokenizer.position());
            remainingInput += untokenizedRemainingInput;

            endOffset = token[3] + untokenizedRemainingInput.length - remainingInput.length;
          } else {
            // If the tokenizer went to the next line go back
            this.tokenizer.back(token);
          }
          break;
        }

        bits.push(token[1]);
        // eslint-disable-next-line prefer-destructuring
        endOffset = token[2];
        token = this.tokenizer.nextToken({ ignoreUnclosed: true });
      }

      const newToken = ['comment', bits.join(''), first[2], endOffset];
      this.inlineComment(newToken);

      // Replace tokenizer to retokenize the rest of the string
      // we need replace it after we added new token with inline comment because token position is calculated for old input (#145)
      if (remainingInput) {
        this.input = new Input(remainingInput);
        this.tokenizer = tokenizer(this.input);
      }

      return true;
    } else if (token[1] === '/') {
      // issue #135
      const next = this.tokenizer.nextToken({ ignoreUnclosed: true });

      if (next[0] === 'comment' && /^\/\*/.test(next[1])) {
        next[0] = 'word';
        next[1] = next[1].slice(1);
        token[1] = '//';
        this.tokenizer.back(next);
        return module.exports.isInlineComment.bind(this)(token);
      }
    }

    return false;
  }
};


/***/ }),

/***/ 2809:
/***/ ((module) => {

/* eslint no-param-reassign: off */

module.exports = {
  interpolation(token) {
    const tokens = [token, this.tokenizer.nextToken()];
    const validTypes = ['word', '}'];

    // look for @{ but not @[word]{
    if (tokens[0][1].length > 1 || tokens[1][0] !== '{') {
      this.tokenizer.back(tokens[1]);
      return false;
    }

    token = this.tokenizer.nextToken();
    while (token && validTypes.includes(token[0])) {
      tokens.push(token);
      token = this.tokenizer.nextToken();
    }

    const words = tokens.map((tokn) => tokn[1]);
    const [first] = tokens;
    const last = tokens.pop();
    const newToken = ['word', words.join(''), first[2], last[2]];

    this.tokenizer.back(token);
    this.tokenizer.back(newToken);

    return true;
  }
};


/***/ }),

/***/ 7530:
/***/ ((module) => {

const hashColorPattern = /^#[0-9a-fA-F]{6}$|^#[0-9a-fA-F]{3}$/;
const unpaddedFractionalNumbersPattern = /\.[0-9]/;

const isMixinToken = (token) => {
  const [, symbol] = token;
  const [char] = symbol;

  return (
    (char === '.' || char === '#') &&
    // ignore hashes used for colors
    hashColorPattern.test(symbol) === false &&
    // ignore dots used for unpadded fractional numbers
    unpaddedFractionalNumbersPattern.test(symbol) === false
  );
};

module.exports = { isMixinToken };


/***/ }),

/***/ 6013:
/***/ ((module) => {

/* eslint no-param-reassign: off */

const afterPattern = /:$/;
const beforePattern = /^:(\s+)?/;
// const bracketsPattern = /\{/;

module.exports = (node) => {
  const { name, params = '' } = node;

  // situations like @page :last { color: red } should default to the built-in AtRule
  // LESS variables are @name : value; < note that for them to be valid LESS vars, they must end in
  // a semicolon.

  if (node.name.slice(-1) !== ':') {
    return;
  }

  if (afterPattern.test(name)) {
    const [match] = name.match(afterPattern);

    node.name = name.replace(match, '');
    node.raws.afterName = match + (node.raws.afterName || '');
    node.variable = true;
    node.value = node.params;
  }

  if (beforePattern.test(params)) {
    const [match] = params.match(beforePattern);

    node.value = params.replace(match, '');
    node.raws.afterName = (node.raws.afterName || '') + match;
    node.variable = true;
  }
};


/***/ })

};
