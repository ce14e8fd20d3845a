// Groundwork's arithmetic, version 2, built from commit c45d443e846ad285151942e857a540fd7818ac8c. Never edit it.
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// node_modules/papaparse/papaparse.js
var require_papaparse = __commonJS({
  "node_modules/papaparse/papaparse.js"(exports2, module2) {
    (function(root, factory) {
      if (typeof define === "function" && define.amd) {
        define([], factory);
      } else if (typeof module2 === "object" && typeof exports2 !== "undefined") {
        module2.exports = factory();
      } else {
        root.Papa = factory();
      }
    })(exports2, function moduleFactory() {
      "use strict";
      var global = (function() {
        if (typeof self !== "undefined") {
          return self;
        }
        if (typeof window !== "undefined") {
          return window;
        }
        if (typeof global !== "undefined") {
          return global;
        }
        return {};
      })();
      function getWorkerBlob() {
        var URL = global.URL || global.webkitURL || null;
        var code = moduleFactory.toString();
        return Papa2.BLOB_URL || (Papa2.BLOB_URL = URL.createObjectURL(new Blob(["var global = (function() { if (typeof self !== 'undefined') { return self; } if (typeof window !== 'undefined') { return window; } if (typeof global !== 'undefined') { return global; } return {}; })(); global.IS_PAPA_WORKER=true; ", "(", code, ")();"], { type: "text/javascript" })));
      }
      var IS_WORKER = !global.document && !!global.postMessage, IS_PAPA_WORKER = global.IS_PAPA_WORKER || false;
      var workers = {}, workerIdCounter = 0;
      var Papa2 = {};
      Papa2.parse = CsvToJson;
      Papa2.unparse = JsonToCsv;
      Papa2.RECORD_SEP = String.fromCharCode(30);
      Papa2.UNIT_SEP = String.fromCharCode(31);
      Papa2.BYTE_ORDER_MARK = "\uFEFF";
      Papa2.BAD_DELIMITERS = ["\r", "\n", '"', Papa2.BYTE_ORDER_MARK];
      Papa2.WORKERS_SUPPORTED = !IS_WORKER && !!global.Worker;
      Papa2.NODE_STREAM_INPUT = 1;
      Papa2.LocalChunkSize = 1024 * 1024 * 10;
      Papa2.RemoteChunkSize = 1024 * 1024 * 5;
      Papa2.DefaultDelimiter = ",";
      Papa2.Parser = Parser;
      Papa2.ParserHandle = ParserHandle;
      Papa2.NetworkStreamer = NetworkStreamer;
      Papa2.FileStreamer = FileStreamer;
      Papa2.StringStreamer = StringStreamer;
      Papa2.ReadableStreamStreamer = ReadableStreamStreamer;
      if (typeof PAPA_BROWSER_CONTEXT === "undefined") {
        Papa2.DuplexStreamStreamer = DuplexStreamStreamer;
      }
      if (IS_PAPA_WORKER) {
        global.onmessage = workerThreadReceivedMessage;
      }
      function stripBom(string) {
        if (string.charCodeAt(0) === 65279) {
          return string.slice(1);
        }
        return string;
      }
      function CsvToJson(_input, _config) {
        _config = _config || {};
        var dynamicTyping = _config.dynamicTyping || false;
        if (isFunction(dynamicTyping)) {
          _config.dynamicTypingFunction = dynamicTyping;
          dynamicTyping = {};
        }
        _config.dynamicTyping = dynamicTyping;
        _config.transform = isFunction(_config.transform) ? _config.transform : false;
        if (_config.downloadTimeout !== void 0) {
          var downloadTimeout = parseInt(_config.downloadTimeout);
          if (isNaN(downloadTimeout)) {
            throw new Error("Config downloadTimeout value (" + _config.downloadTimeout + ") not parsable by parseInt(val).");
          }
          _config.downloadTimeout = downloadTimeout;
        }
        if (_config.worker && Papa2.WORKERS_SUPPORTED) {
          var w = newWorker();
          w.userStep = _config.step;
          w.userChunk = _config.chunk;
          w.userComplete = _config.complete;
          w.userError = _config.error;
          _config.step = isFunction(_config.step);
          _config.chunk = isFunction(_config.chunk);
          _config.complete = isFunction(_config.complete);
          _config.error = isFunction(_config.error);
          delete _config.worker;
          w.postMessage({
            input: _input,
            config: _config,
            workerId: w.id
          });
          return;
        }
        var streamer = null;
        if (_input === Papa2.NODE_STREAM_INPUT && typeof PAPA_BROWSER_CONTEXT === "undefined") {
          streamer = new DuplexStreamStreamer(_config);
          return streamer.getStream();
        } else if (typeof _input === "string") {
          _input = stripBom(_input);
          if (_config.download)
            streamer = new NetworkStreamer(_config);
          else
            streamer = new StringStreamer(_config);
        } else if (_input.readable === true && isFunction(_input.read) && isFunction(_input.on)) {
          streamer = new ReadableStreamStreamer(_config);
        } else if (global.File && _input instanceof File || _input instanceof Object)
          streamer = new FileStreamer(_config);
        return streamer.stream(_input);
      }
      function JsonToCsv(_input, _config) {
        var _quotes = false;
        var _writeHeader = true;
        var _delimiter = ",";
        var _newline = "\r\n";
        var _quoteChar = '"';
        var _escapedQuote = _quoteChar + _quoteChar;
        var _skipEmptyLines = false;
        var _columns = null;
        var _escapeFormulae = false;
        unpackConfig();
        var quoteCharRegex = new RegExp(escapeRegExp(_quoteChar), "g");
        if (typeof _input === "string")
          _input = JSON.parse(_input);
        if (Array.isArray(_input)) {
          if (!_input.length)
            return serialize(_columns, _input, _skipEmptyLines);
          else if (Array.isArray(_input[0]))
            return serialize(null, _input, _skipEmptyLines);
          else if (typeof _input[0] === "object")
            return serialize(_columns || Object.keys(_input[0]), _input, _skipEmptyLines);
        } else if (typeof _input === "object") {
          if (typeof _input.data === "string")
            _input.data = JSON.parse(_input.data);
          if (Array.isArray(_input.data)) {
            if (!_input.fields)
              _input.fields = _input.meta && _input.meta.fields || _columns;
            if (!_input.fields)
              _input.fields = Array.isArray(_input.data[0]) ? _input.fields : typeof _input.data[0] === "object" ? Object.keys(_input.data[0]) : [];
            if (!Array.isArray(_input.data[0]) && typeof _input.data[0] !== "object")
              _input.data = [_input.data];
          }
          return serialize(_input.fields || [], _input.data || [], _skipEmptyLines);
        }
        throw new Error("Unable to serialize unrecognized input");
        function unpackConfig() {
          if (typeof _config !== "object")
            return;
          if (typeof _config.delimiter === "string" && !Papa2.BAD_DELIMITERS.filter(function(value) {
            return _config.delimiter.indexOf(value) !== -1;
          }).length) {
            _delimiter = _config.delimiter;
          }
          if (typeof _config.quotes === "boolean" || typeof _config.quotes === "function" || Array.isArray(_config.quotes))
            _quotes = _config.quotes;
          if (typeof _config.skipEmptyLines === "boolean" || typeof _config.skipEmptyLines === "string")
            _skipEmptyLines = _config.skipEmptyLines;
          if (typeof _config.newline === "string")
            _newline = _config.newline;
          if (typeof _config.quoteChar === "string") {
            _quoteChar = _config.quoteChar;
            _escapedQuote = _quoteChar + _quoteChar;
          }
          if (typeof _config.header === "boolean")
            _writeHeader = _config.header;
          if (Array.isArray(_config.columns)) {
            if (_config.columns.length === 0) throw new Error("Option columns is empty");
            _columns = _config.columns;
          }
          if (_config.escapeChar !== void 0) {
            _escapedQuote = _config.escapeChar + _quoteChar;
          }
          if (_config.escapeFormulae instanceof RegExp) {
            _escapeFormulae = _config.escapeFormulae;
          } else if (typeof _config.escapeFormulae === "boolean" && _config.escapeFormulae) {
            _escapeFormulae = /^[=+\-@\t\r].*$/;
          }
        }
        function serialize(fields, data, skipEmptyLines) {
          var csv = "";
          if (typeof fields === "string")
            fields = JSON.parse(fields);
          if (typeof data === "string")
            data = JSON.parse(data);
          var hasHeader = Array.isArray(fields) && fields.length > 0;
          var dataKeyedByField = !Array.isArray(data[0]);
          if (hasHeader && _writeHeader) {
            for (var i = 0; i < fields.length; i++) {
              if (i > 0)
                csv += _delimiter;
              csv += safe(fields[i], i);
            }
            if (data.length > 0)
              csv += _newline;
          }
          for (var row = 0; row < data.length; row++) {
            var maxCol = hasHeader ? fields.length : data[row].length;
            var emptyLine = false;
            var nullLine = hasHeader ? Object.keys(data[row]).length === 0 : data[row].length === 0;
            if (skipEmptyLines && !hasHeader) {
              emptyLine = skipEmptyLines === "greedy" ? data[row].join("").trim() === "" : data[row].length === 1 && (data[row][0] === null || data[row][0] === void 0 || data[row][0].length === 0);
            }
            if (skipEmptyLines === "greedy" && hasHeader) {
              var line = [];
              for (var c = 0; c < maxCol; c++) {
                var cx = dataKeyedByField ? fields[c] : c;
                line.push(data[row][cx]);
              }
              emptyLine = line.join("").trim() === "";
            }
            if (!emptyLine) {
              for (var col = 0; col < maxCol; col++) {
                if (col > 0 && !nullLine)
                  csv += _delimiter;
                var colIdx = hasHeader && dataKeyedByField ? fields[col] : col;
                csv += safe(data[row][colIdx], col);
              }
              if (row < data.length - 1 && (!skipEmptyLines || maxCol > 0 && !nullLine)) {
                csv += _newline;
              }
            }
          }
          return csv;
        }
        function safe(str, col) {
          if (typeof str === "undefined" || str === null)
            return "";
          if (str.constructor === Date) {
            if (isNaN(str.getTime()))
              return "";
            return str.toISOString();
          }
          var needsQuotes = false;
          var strValue = str.toString();
          if (_escapeFormulae && typeof str !== "number" && typeof str !== "bigint" && typeof str !== "boolean" && _escapeFormulae.test(strValue)) {
            strValue = "'" + strValue;
            str = strValue;
            needsQuotes = true;
          }
          var escapedQuoteStr = strValue.replace(quoteCharRegex, _escapedQuote);
          needsQuotes = needsQuotes || _quotes === true || typeof _quotes === "function" && _quotes(str, col) || Array.isArray(_quotes) && _quotes[col] || hasAny(escapedQuoteStr, Papa2.BAD_DELIMITERS) || escapedQuoteStr.indexOf(_delimiter) > -1 || strValue.indexOf(_quoteChar) > -1 || escapedQuoteStr.charAt(0) === " " || escapedQuoteStr.charAt(escapedQuoteStr.length - 1) === " ";
          return needsQuotes ? _quoteChar + escapedQuoteStr + _quoteChar : escapedQuoteStr;
        }
        function hasAny(str, substrings) {
          for (var i = 0; i < substrings.length; i++)
            if (str.indexOf(substrings[i]) > -1)
              return true;
          return false;
        }
      }
      function ChunkStreamer(config) {
        this._handle = null;
        this._finished = false;
        this._completed = false;
        this._halted = false;
        this._input = null;
        this._baseIndex = 0;
        this._partialLine = "";
        this._rowCount = 0;
        this._start = 0;
        this._nextChunk = null;
        this.isFirstChunk = true;
        this._completeResults = {
          data: [],
          errors: [],
          meta: {}
        };
        replaceConfig.call(this, config);
        this.parseChunk = function(chunk, isFakeChunk) {
          const skipFirstNLines = parseInt(this._config.skipFirstNLines) || 0;
          if (this.isFirstChunk && skipFirstNLines > 0) {
            let _newline = this._config.newline;
            if (!_newline) {
              const quoteChar = this._config.quoteChar || '"';
              _newline = this._handle.guessLineEndings(chunk, quoteChar);
            }
            const splitChunk = chunk.split(_newline);
            chunk = [...splitChunk.slice(skipFirstNLines)].join(_newline);
          }
          if (this.isFirstChunk && isFunction(this._config.beforeFirstChunk)) {
            var modifiedChunk = this._config.beforeFirstChunk(chunk);
            if (modifiedChunk !== void 0)
              chunk = modifiedChunk;
          }
          this.isFirstChunk = false;
          this._halted = false;
          var aggregate = this._partialLine + chunk;
          this._partialLine = "";
          var results = this._handle.parse(aggregate, this._baseIndex, !this._finished);
          if (this._handle.paused() || this._handle.aborted()) {
            this._halted = true;
            return;
          }
          var lastIndex = results.meta.cursor;
          if (!this._finished) {
            this._partialLine = aggregate.substring(lastIndex - this._baseIndex);
            this._baseIndex = lastIndex;
          }
          if (results && results.data)
            this._rowCount += results.data.length;
          var finishedIncludingPreview = this._finished || this._config.preview && this._rowCount >= this._config.preview;
          if (IS_PAPA_WORKER) {
            global.postMessage({
              results,
              workerId: Papa2.WORKER_ID,
              finished: finishedIncludingPreview
            });
          } else if (isFunction(this._config.chunk) && !isFakeChunk) {
            this._config.chunk(results, this._handle);
            if (this._handle.paused() || this._handle.aborted()) {
              this._halted = true;
              return;
            }
            results = void 0;
            this._completeResults = void 0;
          }
          if (!this._config.step && !this._config.chunk) {
            this._completeResults.data = this._completeResults.data.concat(results.data);
            this._completeResults.errors = this._completeResults.errors.concat(results.errors);
            this._completeResults.meta = results.meta;
          }
          if (!this._completed && finishedIncludingPreview && isFunction(this._config.complete) && (!results || !results.meta.aborted)) {
            this._config.complete(this._completeResults, this._input);
            this._completed = true;
          }
          if (!finishedIncludingPreview && (!results || !results.meta.paused))
            this._nextChunk();
          return results;
        };
        this._sendError = function(error) {
          if (isFunction(this._config.error))
            this._config.error(error);
          else if (IS_PAPA_WORKER && this._config.error) {
            global.postMessage({
              workerId: Papa2.WORKER_ID,
              error,
              finished: false
            });
          }
        };
        function replaceConfig(config2) {
          var configCopy = copy(config2);
          configCopy.chunkSize = parseInt(configCopy.chunkSize);
          if (!config2.step && !config2.chunk)
            configCopy.chunkSize = null;
          this._handle = new ParserHandle(configCopy);
          this._handle.streamer = this;
          this._config = configCopy;
        }
      }
      function NetworkStreamer(config) {
        config = config || {};
        if (!config.chunkSize)
          config.chunkSize = Papa2.RemoteChunkSize;
        ChunkStreamer.call(this, config);
        var xhr;
        if (IS_WORKER) {
          this._nextChunk = function() {
            this._readChunk();
            this._chunkLoaded();
          };
        } else {
          this._nextChunk = function() {
            this._readChunk();
          };
        }
        this.stream = function(url) {
          this._input = url;
          this._nextChunk();
        };
        this._readChunk = function() {
          if (this._finished) {
            this._chunkLoaded();
            return;
          }
          xhr = new XMLHttpRequest();
          if (this._config.withCredentials) {
            xhr.withCredentials = this._config.withCredentials;
          }
          if (!IS_WORKER) {
            xhr.onload = bindFunction(this._chunkLoaded, this);
            xhr.onerror = bindFunction(this._chunkError, this);
          }
          xhr.ontimeout = bindFunction(this._chunkTimeout, this);
          xhr.open(this._config.downloadRequestBody ? "POST" : "GET", this._input, !IS_WORKER);
          if (this._config.downloadTimeout && !IS_WORKER) {
            xhr.timeout = this._config.downloadTimeout;
          }
          if (this._config.downloadRequestHeaders) {
            var headers = this._config.downloadRequestHeaders;
            for (var headerName in headers) {
              xhr.setRequestHeader(headerName, headers[headerName]);
            }
          }
          if (this._config.chunkSize) {
            var end = this._start + this._config.chunkSize - 1;
            xhr.setRequestHeader("Range", "bytes=" + this._start + "-" + end);
          }
          try {
            xhr.send(this._config.downloadRequestBody);
          } catch (err) {
            this._chunkError(err.message);
          }
          if (IS_WORKER && xhr.status === 0)
            this._chunkError();
        };
        this._chunkLoaded = function() {
          if (xhr.readyState !== 4)
            return;
          if (xhr.status < 200 || xhr.status >= 400) {
            this._chunkError();
            return;
          }
          this._start += this._config.chunkSize ? this._config.chunkSize : xhr.responseText.length;
          this._finished = !this._config.chunkSize || this._start >= getFileSize(xhr);
          this.parseChunk(xhr.responseText);
        };
        this._chunkError = function(errorMessage) {
          var errorText = xhr.statusText || errorMessage;
          this._sendError(new Error(errorText));
        };
        this._chunkTimeout = function() {
          this._chunkError("Request timed out after " + this._config.downloadTimeout + "ms");
        };
        function getFileSize(xhr2) {
          var contentRange = xhr2.getResponseHeader("Content-Range");
          if (contentRange === null) {
            return -1;
          }
          return parseInt(contentRange.substring(contentRange.lastIndexOf("/") + 1));
        }
      }
      NetworkStreamer.prototype = Object.create(ChunkStreamer.prototype);
      NetworkStreamer.prototype.constructor = NetworkStreamer;
      function FileStreamer(config) {
        config = config || {};
        if (!config.chunkSize)
          config.chunkSize = Papa2.LocalChunkSize;
        ChunkStreamer.call(this, config);
        var reader, slice;
        var usingAsyncReader = typeof FileReader !== "undefined";
        this.stream = function(file) {
          this._input = file;
          slice = file.slice || file.webkitSlice || file.mozSlice;
          if (usingAsyncReader) {
            reader = new FileReader();
            reader.onload = bindFunction(this._chunkLoaded, this);
            reader.onerror = bindFunction(this._chunkError, this);
          } else
            reader = new FileReaderSync();
          this._nextChunk();
        };
        this._nextChunk = function() {
          if (!this._finished && (!this._config.preview || this._rowCount < this._config.preview))
            this._readChunk();
        };
        this._readChunk = function() {
          var input = this._input;
          if (this._config.chunkSize) {
            var end = Math.min(this._start + this._config.chunkSize, this._input.size);
            input = slice.call(input, this._start, end);
          }
          var txt = reader.readAsText(input, this._config.encoding);
          if (!usingAsyncReader)
            this._chunkLoaded({ target: { result: txt } });
        };
        this._chunkLoaded = function(event) {
          this._start += this._config.chunkSize;
          this._finished = !this._config.chunkSize || this._start >= this._input.size;
          this.parseChunk(event.target.result);
        };
        this._chunkError = function() {
          this._sendError(reader.error);
        };
      }
      FileStreamer.prototype = Object.create(ChunkStreamer.prototype);
      FileStreamer.prototype.constructor = FileStreamer;
      function StringStreamer(config) {
        config = config || {};
        ChunkStreamer.call(this, config);
        var remaining;
        this.stream = function(s) {
          remaining = s;
          return this._nextChunk();
        };
        this._nextChunk = function() {
          if (this._finished) return;
          var size = this._config.chunkSize;
          var chunk;
          if (size) {
            chunk = remaining.substring(0, size);
            remaining = remaining.substring(size);
          } else {
            chunk = remaining;
            remaining = "";
          }
          this._finished = !remaining;
          return this.parseChunk(chunk);
        };
      }
      StringStreamer.prototype = Object.create(StringStreamer.prototype);
      StringStreamer.prototype.constructor = StringStreamer;
      function ReadableStreamStreamer(config) {
        config = config || {};
        ChunkStreamer.call(this, config);
        var queue = [];
        var parseOnData = true;
        var streamHasEnded = false;
        this.pause = function() {
          ChunkStreamer.prototype.pause.apply(this, arguments);
          this._input.pause();
        };
        this.resume = function() {
          ChunkStreamer.prototype.resume.apply(this, arguments);
          this._input.resume();
        };
        this.stream = function(stream) {
          this._input = stream;
          this._input.on("data", this._streamData);
          this._input.on("end", this._streamEnd);
          this._input.on("error", this._streamError);
        };
        this._checkIsFinished = function() {
          if (streamHasEnded && queue.length === 1) {
            this._finished = true;
          }
        };
        this._nextChunk = function() {
          this._checkIsFinished();
          if (queue.length) {
            this.parseChunk(queue.shift());
          } else {
            parseOnData = true;
          }
        };
        this._streamData = bindFunction(function(chunk) {
          try {
            queue.push(typeof chunk === "string" ? chunk : chunk.toString(this._config.encoding));
            if (parseOnData) {
              parseOnData = false;
              this._checkIsFinished();
              this.parseChunk(queue.shift());
            }
          } catch (error) {
            this._streamError(error);
          }
        }, this);
        this._streamError = bindFunction(function(error) {
          this._streamCleanUp();
          this._sendError(error);
        }, this);
        this._streamEnd = bindFunction(function() {
          this._streamCleanUp();
          streamHasEnded = true;
          this._streamData("");
        }, this);
        this._streamCleanUp = bindFunction(function() {
          this._input.removeListener("data", this._streamData);
          this._input.removeListener("end", this._streamEnd);
          this._input.removeListener("error", this._streamError);
        }, this);
      }
      ReadableStreamStreamer.prototype = Object.create(ChunkStreamer.prototype);
      ReadableStreamStreamer.prototype.constructor = ReadableStreamStreamer;
      function DuplexStreamStreamer(_config) {
        var Duplex = require("stream").Duplex;
        var config = copy(_config);
        var parseOnWrite = true;
        var writeStreamHasFinished = false;
        var parseCallbackQueue = [];
        var stream = null;
        this._onCsvData = function(results) {
          var data = results.data;
          if (!stream.push(data) && !this._handle.paused()) {
            this._handle.pause();
          }
        };
        this._onCsvComplete = function() {
          stream.push(null);
        };
        config.step = bindFunction(this._onCsvData, this);
        config.complete = bindFunction(this._onCsvComplete, this);
        ChunkStreamer.call(this, config);
        this._nextChunk = function() {
          if (writeStreamHasFinished && parseCallbackQueue.length === 1) {
            this._finished = true;
          }
          if (parseCallbackQueue.length) {
            parseCallbackQueue.shift()();
          } else {
            parseOnWrite = true;
          }
        };
        this._addToParseQueue = function(chunk, callback) {
          parseCallbackQueue.push(bindFunction(function() {
            this.parseChunk(typeof chunk === "string" ? chunk : chunk.toString(config.encoding));
            if (isFunction(callback)) {
              return callback();
            }
          }, this));
          if (parseOnWrite) {
            parseOnWrite = false;
            this._nextChunk();
          }
        };
        this._onRead = function() {
          if (this._handle.paused()) {
            this._handle.resume();
          }
        };
        this._onWrite = function(chunk, encoding, callback) {
          this._addToParseQueue(chunk, callback);
        };
        this._onWriteComplete = function() {
          writeStreamHasFinished = true;
          this._addToParseQueue("");
        };
        this.getStream = function() {
          return stream;
        };
        stream = new Duplex({
          readableObjectMode: true,
          decodeStrings: false,
          read: bindFunction(this._onRead, this),
          write: bindFunction(this._onWrite, this)
        });
        stream.once("finish", bindFunction(this._onWriteComplete, this));
      }
      if (typeof PAPA_BROWSER_CONTEXT === "undefined") {
        DuplexStreamStreamer.prototype = Object.create(ChunkStreamer.prototype);
        DuplexStreamStreamer.prototype.constructor = DuplexStreamStreamer;
      }
      function ParserHandle(_config) {
        var MAX_FLOAT = Math.pow(2, 53);
        var MIN_FLOAT = -MAX_FLOAT;
        var FLOAT = /^\s*-?(\d+\.?|\.\d+|\d+\.\d+)([eE][-+]?\d+)?\s*$/;
        var ISO_DATE = /^((\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d\.\d+([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z)))$/;
        var self2 = this;
        var _stepCounter = 0;
        var _rowCounter = 0;
        var _input;
        var _parser;
        var _paused = false;
        var _aborted = false;
        var _delimiterError;
        var _fields = [];
        var _results = {
          // The last results returned from the parser
          data: [],
          errors: [],
          meta: {}
        };
        if (isFunction(_config.step)) {
          var userStep = _config.step;
          _config.step = function(results) {
            _results = results;
            if (needsHeaderRow())
              processResults();
            else {
              processResults();
              if (_results.data.length === 0)
                return;
              _stepCounter += results.data.length;
              if (_config.preview && _stepCounter > _config.preview)
                _parser.abort();
              else {
                _results.data = _results.data[0];
                userStep(_results, self2);
              }
            }
          };
        }
        this.parse = function(input, baseIndex, ignoreLastRow) {
          var quoteChar = _config.quoteChar || '"';
          if (!_config.newline)
            _config.newline = this.guessLineEndings(input, quoteChar);
          _delimiterError = false;
          if (!_config.delimiter) {
            var delimGuess = guessDelimiter(input, _config.newline, _config.skipEmptyLines, _config.comments, _config.delimitersToGuess);
            if (delimGuess.successful)
              _config.delimiter = delimGuess.bestDelimiter;
            else {
              _delimiterError = true;
              _config.delimiter = Papa2.DefaultDelimiter;
            }
            _results.meta.delimiter = _config.delimiter;
          } else if (isFunction(_config.delimiter)) {
            _config.delimiter = _config.delimiter(input);
            _results.meta.delimiter = _config.delimiter;
          }
          var parserConfig = copy(_config);
          parserConfig.header = needsHeaderRow();
          if (_config.preview && _config.header)
            parserConfig.preview++;
          _input = input;
          _parser = new Parser(parserConfig);
          _results = _parser.parse(_input, baseIndex, ignoreLastRow);
          processResults();
          return _paused ? { meta: { paused: true } } : _results || { meta: { paused: false } };
        };
        this.paused = function() {
          return _paused;
        };
        this.pause = function() {
          _paused = true;
          _parser.abort();
          _input = isFunction(_config.chunk) ? "" : _input.substring(_parser.getCharIndex());
        };
        this.resume = function() {
          if (self2.streamer._halted) {
            _paused = false;
            self2.streamer.parseChunk(_input, true);
          } else {
            setTimeout(self2.resume, 3);
          }
        };
        this.aborted = function() {
          return _aborted;
        };
        this.abort = function() {
          _aborted = true;
          _parser.abort();
          _results.meta.aborted = true;
          if (isFunction(_config.complete))
            _config.complete(_results);
          _input = "";
        };
        this.guessLineEndings = function(input, quoteChar) {
          input = input.substring(0, 1024 * 1024);
          var re = new RegExp(escapeRegExp(quoteChar) + "([^]*?)" + escapeRegExp(quoteChar), "gm");
          input = input.replace(re, "");
          var r = input.split("\r");
          var n = input.split("\n");
          var nAppearsFirst = n.length > 1 && n[0].length < r[0].length;
          if (r.length === 1 || nAppearsFirst)
            return "\n";
          var numWithN = 0;
          for (var i = 0; i < r.length; i++) {
            if (r[i][0] === "\n")
              numWithN++;
          }
          return numWithN >= r.length / 2 ? "\r\n" : "\r";
        };
        function testEmptyLine(s) {
          return _config.skipEmptyLines === "greedy" ? s.join("").trim() === "" : s.length === 1 && s[0].length === 0;
        }
        function testFloat(s) {
          if (FLOAT.test(s)) {
            var floatValue = parseFloat(s);
            if (floatValue > MIN_FLOAT && floatValue < MAX_FLOAT) {
              return true;
            }
          }
          return false;
        }
        function processResults() {
          if (_results && _delimiterError) {
            addError("Delimiter", "UndetectableDelimiter", "Unable to auto-detect delimiting character; defaulted to '" + Papa2.DefaultDelimiter + "'");
            _delimiterError = false;
          }
          if (_config.skipEmptyLines) {
            _results.data = _results.data.filter(function(d) {
              return !testEmptyLine(d);
            });
          }
          if (needsHeaderRow())
            fillHeaderFields();
          return applyHeaderAndDynamicTypingAndTransformation();
        }
        function needsHeaderRow() {
          return _config.header && _fields.length === 0;
        }
        function fillHeaderFields() {
          if (!_results)
            return;
          function addHeader(header) {
            _fields.push(header);
          }
          if (Array.isArray(_results.data[0])) {
            for (var i = 0; needsHeaderRow() && i < _results.data.length; i++)
              _results.data[i].forEach(addHeader);
            _results.data.splice(0, 1);
          } else
            _results.data.forEach(addHeader);
        }
        function shouldApplyDynamicTyping(field) {
          if (_config.dynamicTypingFunction && _config.dynamicTyping[field] === void 0) {
            _config.dynamicTyping[field] = _config.dynamicTypingFunction(field);
          }
          return (_config.dynamicTyping[field] || _config.dynamicTyping) === true;
        }
        function parseDynamic(field, value) {
          if (shouldApplyDynamicTyping(field)) {
            if (value === "true" || value === "TRUE")
              return true;
            else if (value === "false" || value === "FALSE")
              return false;
            else if (testFloat(value))
              return parseFloat(value);
            else if (ISO_DATE.test(value))
              return new Date(value);
            else
              return value === "" ? null : value;
          }
          return value;
        }
        function applyHeaderAndDynamicTypingAndTransformation() {
          if (!_results || !_config.header && !_config.dynamicTyping && !_config.transform)
            return _results;
          function processRow(rowSource, i) {
            var row = _config.header ? {} : [];
            var j;
            for (j = 0; j < rowSource.length; j++) {
              var field = j;
              var value = rowSource[j];
              if (_config.header)
                field = j >= _fields.length ? "__parsed_extra" : _fields[j];
              if (_config.transform)
                value = _config.transform(value, field);
              value = parseDynamic(field, value);
              if (field === "__parsed_extra") {
                row[field] = row[field] || [];
                row[field].push(value);
              } else
                row[field] = value;
            }
            if (_config.header) {
              if (j > _fields.length)
                addError("FieldMismatch", "TooManyFields", "Too many fields: expected " + _fields.length + " fields but parsed " + j, _rowCounter + i);
              else if (j < _fields.length)
                addError("FieldMismatch", "TooFewFields", "Too few fields: expected " + _fields.length + " fields but parsed " + j, _rowCounter + i);
            }
            return row;
          }
          var incrementBy = 1;
          if (!_results.data.length || Array.isArray(_results.data[0])) {
            _results.data = _results.data.map(processRow);
            incrementBy = _results.data.length;
          } else
            _results.data = processRow(_results.data, 0);
          if (_config.header && _results.meta)
            _results.meta.fields = _fields;
          _rowCounter += incrementBy;
          return _results;
        }
        function guessDelimiter(input, newline, skipEmptyLines, comments, delimitersToGuess) {
          var bestDelim, bestDelta, fieldCountPrevRow, maxFieldCount;
          delimitersToGuess = delimitersToGuess || [",", "	", "|", ";", Papa2.RECORD_SEP, Papa2.UNIT_SEP];
          for (var i = 0; i < delimitersToGuess.length; i++) {
            var delim = delimitersToGuess[i];
            var delta = 0, avgFieldCount = 0, emptyLinesCount = 0;
            fieldCountPrevRow = void 0;
            var preview = new Parser({
              comments,
              delimiter: delim,
              newline,
              preview: 10
            }).parse(input);
            for (var j = 0; j < preview.data.length; j++) {
              if (skipEmptyLines && testEmptyLine(preview.data[j])) {
                emptyLinesCount++;
                continue;
              }
              var fieldCount = preview.data[j].length;
              avgFieldCount += fieldCount;
              if (typeof fieldCountPrevRow === "undefined") {
                fieldCountPrevRow = fieldCount;
                continue;
              } else if (fieldCount > 0) {
                delta += Math.abs(fieldCount - fieldCountPrevRow);
                fieldCountPrevRow = fieldCount;
              }
            }
            if (preview.data.length > 0)
              avgFieldCount /= preview.data.length - emptyLinesCount;
            if (avgFieldCount > 1.99 && (typeof bestDelta === "undefined" || delta < bestDelta || delta === bestDelta && avgFieldCount > maxFieldCount)) {
              bestDelta = delta;
              bestDelim = delim;
              maxFieldCount = avgFieldCount;
            }
          }
          _config.delimiter = bestDelim;
          return {
            successful: !!bestDelim,
            bestDelimiter: bestDelim
          };
        }
        function addError(type, code, msg, row) {
          var error = {
            type,
            code,
            message: msg
          };
          if (row !== void 0) {
            error.row = row;
          }
          _results.errors.push(error);
        }
      }
      function escapeRegExp(string) {
        return string.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
      }
      function Parser(config) {
        config = config || {};
        var delim = config.delimiter;
        var newline = config.newline;
        var comments = config.comments;
        var step = config.step;
        var preview = config.preview;
        var fastMode = config.fastMode;
        var quoteChar;
        var renamedHeaders = null;
        var headerParsed = false;
        if (config.quoteChar === void 0 || config.quoteChar === null) {
          quoteChar = '"';
        } else {
          quoteChar = config.quoteChar;
        }
        var escapeChar = quoteChar;
        if (config.escapeChar !== void 0) {
          escapeChar = config.escapeChar;
        }
        if (typeof delim !== "string" || delim === "" || Papa2.BAD_DELIMITERS.indexOf(delim) > -1)
          delim = ",";
        if (comments === delim)
          throw new Error("Comment character same as delimiter");
        else if (comments === true)
          comments = "#";
        else if (typeof comments !== "string" || Papa2.BAD_DELIMITERS.indexOf(comments) > -1)
          comments = false;
        if (newline !== "\n" && newline !== "\r" && newline !== "\r\n")
          newline = "\n";
        var cursor = 0;
        var aborted = false;
        this.parse = function(input, baseIndex, ignoreLastRow) {
          if (typeof input !== "string")
            throw new Error("Input must be a string");
          var inputLen = input.length, delimLen = delim.length, newlineLen = newline.length, commentsLen = comments.length;
          var stepIsFunction = isFunction(step);
          cursor = 0;
          var data = [], errors = [], row = [], lastCursor = 0;
          if (!input)
            return returnable();
          if (fastMode || fastMode !== false && input.indexOf(quoteChar) === -1) {
            var rows = input.split(newline);
            for (var i = 0; i < rows.length; i++) {
              row = rows[i];
              cursor += row.length;
              if (i !== rows.length - 1)
                cursor += newline.length;
              else if (ignoreLastRow)
                return returnable();
              if (comments && row.substring(0, commentsLen) === comments)
                continue;
              if (stepIsFunction) {
                data = [];
                pushRow(row.split(delim));
                doStep();
                if (aborted)
                  return returnable();
              } else
                pushRow(row.split(delim));
              if (preview && i >= preview) {
                data = data.slice(0, preview);
                return returnable(true);
              }
            }
            return returnable();
          }
          var nextDelim = input.indexOf(delim, cursor);
          var nextNewline = input.indexOf(newline, cursor);
          var quoteCharRegex = new RegExp(escapeRegExp(escapeChar) + escapeRegExp(quoteChar), "g");
          var quoteSearch = input.indexOf(quoteChar, cursor);
          for (; ; ) {
            if (input[cursor] === quoteChar) {
              quoteSearch = cursor;
              cursor++;
              for (; ; ) {
                quoteSearch = input.indexOf(quoteChar, quoteSearch + 1);
                if (quoteSearch === -1) {
                  if (!ignoreLastRow) {
                    errors.push({
                      type: "Quotes",
                      code: "MissingQuotes",
                      message: "Quoted field unterminated",
                      row: data.length,
                      // row has yet to be inserted
                      index: cursor
                    });
                  }
                  return finish();
                }
                if (quoteSearch === inputLen - 1) {
                  var value = input.substring(cursor, quoteSearch).replace(quoteCharRegex, quoteChar);
                  return finish(value);
                }
                if (quoteChar === escapeChar && input[quoteSearch + 1] === escapeChar) {
                  quoteSearch++;
                  continue;
                }
                if (quoteChar !== escapeChar && quoteSearch !== 0 && input[quoteSearch - 1] === escapeChar) {
                  continue;
                }
                if (nextDelim !== -1 && nextDelim < quoteSearch + 1) {
                  nextDelim = input.indexOf(delim, quoteSearch + 1);
                }
                if (nextNewline !== -1 && nextNewline < quoteSearch + 1) {
                  nextNewline = input.indexOf(newline, quoteSearch + 1);
                }
                var checkUpTo = nextNewline === -1 ? nextDelim : Math.min(nextDelim, nextNewline);
                var spacesBetweenQuoteAndDelimiter = extraSpaces(checkUpTo);
                if (input.substr(quoteSearch + 1 + spacesBetweenQuoteAndDelimiter, delimLen) === delim) {
                  row.push(input.substring(cursor, quoteSearch).replace(quoteCharRegex, quoteChar));
                  cursor = quoteSearch + 1 + spacesBetweenQuoteAndDelimiter + delimLen;
                  if (input[quoteSearch + 1 + spacesBetweenQuoteAndDelimiter + delimLen] !== quoteChar) {
                    quoteSearch = input.indexOf(quoteChar, cursor);
                  }
                  if (nextDelim !== -1 && nextDelim < cursor)
                    nextDelim = input.indexOf(delim, cursor);
                  if (nextNewline !== -1 && nextNewline < cursor)
                    nextNewline = input.indexOf(newline, cursor);
                  break;
                }
                var spacesBetweenQuoteAndNewLine = extraSpaces(nextNewline);
                if (input.substring(quoteSearch + 1 + spacesBetweenQuoteAndNewLine, quoteSearch + 1 + spacesBetweenQuoteAndNewLine + newlineLen) === newline) {
                  row.push(input.substring(cursor, quoteSearch).replace(quoteCharRegex, quoteChar));
                  saveRow(quoteSearch + 1 + spacesBetweenQuoteAndNewLine + newlineLen);
                  if (nextDelim !== -1 && nextDelim < cursor)
                    nextDelim = input.indexOf(delim, cursor);
                  quoteSearch = input.indexOf(quoteChar, cursor);
                  if (stepIsFunction) {
                    doStep();
                    if (aborted)
                      return returnable();
                  }
                  if (preview && data.length >= preview)
                    return returnable(true);
                  break;
                }
                errors.push({
                  type: "Quotes",
                  code: "InvalidQuotes",
                  message: "Trailing quote on quoted field is malformed",
                  row: data.length,
                  // row has yet to be inserted
                  index: cursor
                });
                quoteSearch++;
                continue;
              }
              continue;
            }
            if (comments && row.length === 0 && input.substring(cursor, cursor + commentsLen) === comments) {
              if (nextNewline === -1)
                return returnable();
              cursor = nextNewline + newlineLen;
              nextNewline = input.indexOf(newline, cursor);
              if (nextDelim !== -1 && nextDelim < cursor)
                nextDelim = input.indexOf(delim, cursor);
              continue;
            }
            if (nextDelim !== -1 && (nextDelim < nextNewline || nextNewline === -1)) {
              row.push(input.substring(cursor, nextDelim));
              cursor = nextDelim + delimLen;
              nextDelim = input.indexOf(delim, cursor);
              continue;
            }
            if (nextNewline !== -1) {
              row.push(input.substring(cursor, nextNewline));
              saveRow(nextNewline + newlineLen);
              if (stepIsFunction) {
                doStep();
                if (aborted)
                  return returnable();
              }
              if (preview && data.length >= preview)
                return returnable(true);
              continue;
            }
            break;
          }
          return finish();
          function pushRow(row2) {
            data.push(row2);
            lastCursor = cursor;
          }
          function extraSpaces(index) {
            var spaceLength = 0;
            if (index !== -1) {
              var textBetweenClosingQuoteAndIndex = input.substring(quoteSearch + 1, index);
              if (textBetweenClosingQuoteAndIndex && textBetweenClosingQuoteAndIndex.trimStart() === "") {
                spaceLength = textBetweenClosingQuoteAndIndex.length;
              }
            }
            return spaceLength;
          }
          function finish(value2) {
            if (ignoreLastRow)
              return returnable();
            if (typeof value2 === "undefined")
              value2 = input.substring(cursor);
            row.push(value2);
            cursor = inputLen;
            pushRow(row);
            if (stepIsFunction)
              doStep();
            return returnable();
          }
          function saveRow(newCursor) {
            cursor = newCursor;
            pushRow(row);
            row = [];
            nextNewline = input.indexOf(newline, cursor);
          }
          function returnable(stopped) {
            if (config.header && !baseIndex && data.length && !headerParsed) {
              const result = data[0];
              const headerCount = /* @__PURE__ */ Object.create(null);
              const usedHeaders = new Set(result);
              let duplicateHeaders = false;
              for (let i2 = 0; i2 < result.length; i2++) {
                let header = stripBom(result[i2]);
                if (isFunction(config.transformHeader))
                  header = config.transformHeader(header, i2);
                if (!headerCount[header]) {
                  headerCount[header] = 1;
                  result[i2] = header;
                } else {
                  let newHeader;
                  let suffixCount = headerCount[header];
                  do {
                    newHeader = `${header}_${suffixCount}`;
                    suffixCount++;
                  } while (usedHeaders.has(newHeader));
                  usedHeaders.add(newHeader);
                  result[i2] = newHeader;
                  headerCount[header] = suffixCount;
                  duplicateHeaders = true;
                  if (renamedHeaders === null) {
                    renamedHeaders = {};
                  }
                  renamedHeaders[newHeader] = header;
                }
                usedHeaders.add(header);
              }
              if (duplicateHeaders) {
                console.warn("Duplicate headers found and renamed.");
              }
              headerParsed = true;
            }
            return {
              data,
              errors,
              meta: {
                delimiter: delim,
                linebreak: newline,
                aborted,
                truncated: !!stopped,
                cursor: lastCursor + (baseIndex || 0),
                renamedHeaders
              }
            };
          }
          function doStep() {
            step(returnable());
            data = [];
            errors = [];
          }
        };
        this.abort = function() {
          aborted = true;
        };
        this.getCharIndex = function() {
          return cursor;
        };
      }
      function newWorker() {
        if (!Papa2.WORKERS_SUPPORTED)
          return false;
        var workerUrl = getWorkerBlob();
        var w = new global.Worker(workerUrl);
        w.onmessage = mainThreadReceivedMessage;
        w.id = workerIdCounter++;
        workers[w.id] = w;
        return w;
      }
      function mainThreadReceivedMessage(e) {
        var msg = e.data;
        var worker = workers[msg.workerId];
        var aborted = false;
        if (msg.error)
          worker.userError(msg.error, msg.file);
        else if (msg.results && msg.results.data) {
          var abort = function() {
            aborted = true;
            completeWorker(msg.workerId, { data: [], errors: [], meta: { aborted: true } });
          };
          var handle = {
            abort,
            pause: notImplemented,
            resume: notImplemented
          };
          if (isFunction(worker.userStep)) {
            for (var i = 0; i < msg.results.data.length; i++) {
              worker.userStep({
                data: msg.results.data[i],
                errors: msg.results.errors,
                meta: msg.results.meta
              }, handle);
              if (aborted)
                break;
            }
            delete msg.results;
          } else if (isFunction(worker.userChunk)) {
            worker.userChunk(msg.results, handle, msg.file);
            delete msg.results;
          }
        }
        if (msg.finished && !aborted)
          completeWorker(msg.workerId, msg.results);
      }
      function completeWorker(workerId, results) {
        var worker = workers[workerId];
        if (isFunction(worker.userComplete))
          worker.userComplete(results);
        worker.terminate();
        delete workers[workerId];
      }
      function notImplemented() {
        throw new Error("Not implemented.");
      }
      function workerThreadReceivedMessage(e) {
        var msg = e.data;
        if (typeof Papa2.WORKER_ID === "undefined" && msg)
          Papa2.WORKER_ID = msg.workerId;
        if (typeof msg.input === "string") {
          global.postMessage({
            workerId: Papa2.WORKER_ID,
            results: Papa2.parse(msg.input, msg.config),
            finished: true
          });
        } else if (global.File && msg.input instanceof File || msg.input instanceof Object) {
          var results = Papa2.parse(msg.input, msg.config);
          if (results)
            global.postMessage({
              workerId: Papa2.WORKER_ID,
              results,
              finished: true
            });
        }
      }
      function copy(obj) {
        if (typeof obj !== "object" || obj === null)
          return obj;
        var cpy = Array.isArray(obj) ? [] : {};
        for (var key in obj)
          cpy[key] = copy(obj[key]);
        return cpy;
      }
      function bindFunction(f, self2) {
        return function() {
          f.apply(self2, arguments);
        };
      }
      function isFunction(func) {
        return typeof func === "function";
      }
      return Papa2;
    });
  }
});

// lib/versions/today.ts
var today_exports = {};
__export(today_exports, {
  arithmetic: () => arithmetic
});
module.exports = __toCommonJS(today_exports);

// lib/engine/review-result.ts
var ENGINE_VERSION = 2;

// lib/market/rational.ts
var DOUBT = 1e-12;
var TINY = 1e-280;
var Rational = class _Rational {
  /** The denominator is above zero. */
  constructor(n, d = 1n) {
    this.n = n;
    this.d = d;
  }
  n;
  d;
  #float;
  /** Over the least common denominator, so that a long sum stays as short as its terms allow. */
  add(operand) {
    const { n, d } = rational(operand);
    if (d === this.d) return new _Rational(this.n + n, d);
    const common = gcd(this.d, d);
    return new _Rational(this.n * (d / common) + n * (this.d / common), this.d * (d / common));
  }
  sub(operand) {
    const { n, d } = rational(operand);
    return this.add(new _Rational(-n, d));
  }
  mul(operand) {
    const { n, d } = rational(operand);
    return new _Rational(this.n * n, this.d * d);
  }
  div(operand) {
    const { n, d } = rational(operand);
    if (n === 0n) throw new RangeError("Division by zero");
    return n < 0n ? new _Rational(-this.n * d, -this.d * n) : new _Rational(this.n * d, this.d * n);
  }
  abs() {
    return this.n < 0n ? new _Rational(-this.n, this.d) : this;
  }
  /** In lowest terms: worth its cost for a figure that many others will be multiplied by. */
  reduced() {
    const common = gcd(this.abs().n, this.d);
    return new _Rational(this.n / common, this.d / common);
  }
  ceil() {
    return new _Rational(this.n > 0n ? (this.n + this.d - 1n) / this.d : this.n / this.d);
  }
  /** Within a few parts in 10^16, however long its terms are. */
  approximate() {
    return this.#float ??= quotient(this.n, this.d);
  }
  /** Floats settle it only where the two are so far apart that rounding cannot matter. */
  compare(operand) {
    const other = rational(operand);
    const { n, d } = other;
    const [a, b] = [this.approximate(), other.approximate()];
    if (Math.abs(a - b) > (Math.abs(a) + Math.abs(b)) * DOUBT + TINY) return a < b ? -1 : 1;
    const [left, right] = d === this.d ? [this.n, n] : [this.n * d, n * this.d];
    return left < right ? -1 : left > right ? 1 : 0;
  }
  equals(operand) {
    return this.compare(operand) === 0;
  }
  gt(operand) {
    return this.compare(operand) > 0;
  }
  gte(operand) {
    return this.compare(operand) >= 0;
  }
  lt(operand) {
    return this.compare(operand) < 0;
  }
  lte(operand) {
    return this.compare(operand) <= 0;
  }
};
function rational(operand) {
  return typeof operand === "bigint" ? new Rational(operand) : operand;
}
function quotient(n, d) {
  const [top, bottom] = [Number(n), Number(d)];
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  const [up, down] = [n, d].map((term) => Math.max(0, term.toString(16).length * 4 - 84));
  return Number(n >> BigInt(up)) / Number(d >> BigInt(down)) * 2 ** (up - down);
}
function gcd(first, second) {
  let [a, b] = [first, second];
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

// lib/market/exact.ts
var ZERO = new Rational(0n);
var ONE = new Rational(1n);
var PLAIN = /^(0|[1-9]\d*)(\.\d*[1-9])?$/;
var DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i;
function parseDecimal(text) {
  if (PLAIN.test(text)) return text;
  const match = DECIMAL.exec(text);
  if (!match) return null;
  const [, sign, whole = "", fraction = "", exponent = "0"] = match;
  const shift = Number(exponent) - fraction.length;
  const digits = BigInt(whole + fraction) * 10n ** BigInt(Math.max(shift, 0));
  return spell(sign === "-" ? -digits : digits, Math.max(-shift, 0));
}
function exact(value) {
  if (typeof value === "number") return new Rational(BigInt(value));
  if (value.length > SHORT) return parse(value);
  let known = SHORT_FIGURES.get(value);
  if (!known && SHORT_FIGURES.size >= 2e4) SHORT_FIGURES.clear();
  if (!known) SHORT_FIGURES.set(value, known = parse(value));
  return known;
}
var SHORT = 6;
var SHORT_FIGURES = /* @__PURE__ */ new Map();
function parse(value) {
  const point = value.indexOf(".");
  if (point < 0) return new Rational(BigInt(value));
  return new Rational(
    BigInt(value.slice(0, point) + value.slice(point + 1)),
    powerOfTen(value.length - point - 1)
  );
}
function toDecimal(value, places = 18) {
  if (value.d === 1n) return value.n.toString();
  const scaled = (2n * value.abs().n * powerOfTen(places) + value.d) / (2n * value.d);
  return spell(value.n < 0n ? -scaled : scaled, places);
}
function sum(values) {
  let [n, d] = [0n, 1n];
  let others;
  for (const value of values) {
    if (value.d === d) n += value.n;
    else if (n === 0n) [n, d] = [value.n, value.d];
    else (others ??= /* @__PURE__ */ new Map()).set(value.d, (others.get(value.d) ?? 0n) + value.n);
  }
  let total = new Rational(n, d);
  for (const [denominator, numerator] of others ?? [])
    total = total.add(new Rational(numerator, denominator));
  return total;
}
function share(part, whole) {
  return whole.n === 0n ? ZERO : part.div(whole);
}
function sharesOf(whole) {
  return (part) => toDecimal(share(part, whole));
}
function larger(a, b) {
  return a.gt(b) ? a : b;
}
function fromFloat(value) {
  return exact(parseDecimal(String(value)) ?? "0");
}
var POWERS = [];
function powerOfTen(exponent) {
  return POWERS[exponent] ??= 10n ** BigInt(exponent);
}
function spell(scaled, places) {
  const digits = (scaled < 0n ? -scaled : scaled).toString().padStart(places + 1, "0");
  const whole = digits.slice(0, digits.length - places);
  let end = digits.length;
  while (end > whole.length && digits[end - 1] === "0") end--;
  const fraction = digits.slice(whole.length, end);
  return `${scaled < 0n ? "-" : ""}${whole}${fraction ? `.${fraction}` : ""}`;
}
function runningTotals(values) {
  const multiples = new Map(values.map(({ d }) => [d, 0n]));
  const common = sum([...multiples.keys()].map((d) => new Rational(1n, d))).d;
  for (const d of multiples.keys()) multiples.set(d, common / d);
  let total = 0n;
  return values.map(({ n, d }) => new Rational(total += n * multiples.get(d), common));
}

// lib/market/compare-ids.ts
function compareIds(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}

// lib/market/group-by.ts
function groupBy(items, keyOf2) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf2(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

// lib/rulebook/find-screen.ts
var UNIVERSE_SCREENS = [
  "underlying-index",
  "nationality",
  "listing-country",
  "market-section",
  "security-type",
  "receipt-only",
  "excluded-subsector"
];
function definesUniverse({ screen: name }) {
  return UNIVERSE_SCREENS.includes(name);
}
function findScreen({ screens }, name) {
  return screens.find((rule) => rule.screen === name);
}

// lib/engine/evidence.ts
function passIf(passed) {
  return passed ? "pass" : "fail";
}
function fails({ outcome }) {
  return outcome === "fail";
}

// lib/market/calendar-date.ts
var DAY_MS = 864e5;
var FRIDAY = 5;
function isMonth(text) {
  return /^(19|2\d)\d{2}-(0[1-9]|1[0-2])$/.test(text);
}
function dateOf(moment) {
  return moment.toISOString().slice(0, 10);
}
function addDays(date, days) {
  return dateOf(new Date(Date.parse(date) + days * DAY_MS));
}
function addMonths(month, months) {
  const first = /* @__PURE__ */ new Date(`${month}-01`);
  first.setUTCMonth(first.getUTCMonth() + months);
  return dateOf(first).slice(0, 7);
}
function monthNumber(month) {
  return Number(month.slice(5, 7));
}
function nthFriday(month, n) {
  const first = `${month}-01`;
  return addDays(first, (FRIDAY - new Date(first).getUTCDay() + 7) % 7 + 7 * (n - 1));
}
function monthsAfter(date, months) {
  const month = addMonths(date.slice(0, 7), months);
  const [same, last] = [`${month}${date.slice(7)}`, lastDayOf(month)];
  return same < last ? same : last;
}
function lastDayOf(month) {
  return addDays(`${addMonths(month, 1)}-01`, -1);
}
function lastWeekdayOf(month) {
  let date = lastDayOf(month);
  while (isWeekend(dayNumber(date))) date = addDays(date, -1);
  return date;
}
function dayNumber(date) {
  return Date.parse(date) / DAY_MS;
}
function dateOfDay(day) {
  return dateOf(new Date(day * DAY_MS));
}
var SUNDAY = 0;
var SATURDAY = 6;
function weekdayOf(day) {
  return ((day + 4) % 7 + 7) % 7;
}
function isWeekend(day) {
  return weekdayOf(day) === SATURDAY || weekdayOf(day) === SUNDAY;
}

// lib/engine/liquidity/test-window.ts
function testWindow({ assumptions, dates, input }) {
  const cutOffMonth = dates.cutOff.slice(0, 7);
  const last = assumptions.liquidityWindow === "last-calendar-year" ? `${Number(input.review.slice(0, 4)) - 1}-12` : addMonths(cutOffMonth, assumptions.liquidityWindow === "to-cut-off-month" ? 0 : -1);
  const months = Array.from({ length: 12 }, (_, step) => addMonths(last, step - 11));
  const newIssueMonths = [...months];
  if (assumptions.newIssue !== "to-window-end") {
    for (let month = addMonths(last, 1); month <= cutOffMonth; month = addMonths(month, 1))
      newIssueMonths.push(month);
  }
  return { months, newIssueMonths };
}

// lib/engine/screen-findings.ts
var REMARKED = ["foreign-headroom", "exception", "surveillance"];
function screenFindings(lines, context) {
  return [
    ...sourceFindings(lines, context),
    ...historyFindings(lines, context),
    ...lines.flatMap((line) => lineFindings(line, context))
  ];
}
function lineFindings({ line, member, evidence }, { rulebook }) {
  const about = { line: line.id, company: line.company, name: line.name };
  const { selection } = rulebook;
  const findings = evidence.filter(({ rule }) => REMARKED.includes(rule)).flatMap((tested) => {
    const { rule, clause, outcome, measured, threshold } = tested;
    if (rule === "foreign-headroom" && outcome === "applied")
      return [
        {
          kind: "low-headroom",
          severity: "determine",
          clause,
          ...about,
          headroom: measured ?? "0",
          threshold: threshold ?? "0"
        }
      ];
    if (rule === "exception" && outcome === "pass" && measured !== threshold)
      return [{ kind: "foreign-price", severity: "note", clause, ...about, currency: threshold ?? "" }];
    if (rule === "surveillance" && fails(tested) && !findScreen(rulebook, "surveillance")?.segments[line.listedIn])
      return [{ kind: "unnamed-surveillance", severity: "note", clause, ...about, country: line.listedIn }];
    return [];
  });
  if (selection.method === "size-segments" && member && !member.segment)
    findings.push({ kind: "no-segment", severity: "blocking", clause: selection.clauses.stay, ...about });
  return findings;
}
function sourceFindings(lines, { source, rulebook }) {
  const clause = findScreen(rulebook, "underlying-index")?.clause;
  if (!source || clause === void 0) return [];
  if (!lines.some(({ line }) => source.has(line.id)))
    return [{ kind: "unrelated-source", severity: "blocking", clause }];
  return lines.filter(
    ({ line, member, evidence }) => member && !source.has(line.id) && evidence.some((tested) => tested.rule === "underlying-index" && fails(tested))
  ).map(({ line }) => ({
    kind: "unknown-to-source",
    severity: "acknowledge",
    clause,
    line: line.id,
    company: line.company,
    name: line.name
  }));
}
function historyFindings(lines, context) {
  const { trading, rulebook } = context;
  const clause = findScreen(rulebook, "liquidity")?.clause;
  if (!trading || clause === void 0) return [];
  const { months } = testWindow(context);
  const tested = lines.filter(
    ({ inUniverse, evidence }) => inUniverse && evidence.some(({ liquidity: liquidity2 }) => liquidity2 && !liquidity2.keptFrom && !liquidity2.newIssue)
  );
  return [...groupBy(tested, ({ line }) => line.listedIn).keys()].sort().flatMap((country) => {
    const covered = months.filter((month) => trading.marketOf(country).months.has(month)).length;
    return covered < months.length ? [
      {
        kind: "short-history",
        severity: "acknowledge",
        clause,
        country,
        months: covered,
        from: months[0] ?? ""
      }
    ] : [];
  });
}

// lib/engine/collect-findings.ts
function findingsCollector(context, lines, selected) {
  const { rulebook } = context;
  const ofData = dataFindings(selected.placements, rulebook);
  const ofRules = [...screenFindings(lines, context), ...selected.findings ?? []];
  return (overrides, placements, after) => [
    ...starvation(placements, ofData, rulebook),
    ...ofData,
    ...ofRules,
    ...overrideFindings(overrides, placements),
    ...countFindings(placements, rulebook),
    ...after.lines.filter(({ held }) => held.priced.findings.length > 0).flatMap(({ held }) => held.priced.findings),
    ...cappingFindings(after, rulebook)
  ];
}
function collectNotTested(lines, { notTested = [] }, { screens }) {
  const found = /* @__PURE__ */ new Map();
  for (const { evidence } of lines) {
    for (const { outcome, needs, rule, clause } of evidence) {
      if (outcome !== "not-tested" || needs === void 0 || found.has(`${rule} ${needs}`)) continue;
      found.set(`${rule} ${needs}`, {
        rule,
        clause: screens.find(({ screen }) => screen === rule)?.clause ?? clause,
        needs
      });
    }
  }
  if (found.has("minimum-free-float free_float")) found.delete("investability free_float");
  return [...[...found.values()].map(({ clause, needs }) => ({ clause, needs })), ...notTested].sort(
    (a, b) => compareIds(a.clause, b.clause) || compareIds(a.needs, b.needs)
  );
}
function dataFindings(placements, { cites }) {
  const faulty = placements.filter(
    ({ company }) => company.absent.length > 0 || company.lines.some(({ gaps }) => gaps.length > 0)
  );
  return faulty.flatMap(({ company }) => [
    ...company.lines.flatMap(
      ({ line, standing, gaps }) => [...new Map(gaps.map(({ needs = "", clause }) => [needs, clause]))].map(([needs, clause]) => {
        const about = { line: line.id, company: company.id, name: line.name, currency: line.currency };
        return { kind: "unjudged-line", severity: standing ? "blocking" : "note", clause, needs, ...about };
      })
    ),
    ...company.absent.map(({ id, name = id }) => {
      const about = { line: id, company: company.id, name };
      return { kind: "absent-member", severity: "acknowledge", clause: cites.universe, ...about };
    })
  ]);
}
function starvation(placements, ofData, { cites }) {
  const starved = placements.every(({ rank, isMember }) => rank === null && !isMember) && ofData.some(({ kind }) => kind === "unjudged-line");
  return starved ? [{ kind: "nothing-ranked", severity: "blocking", clause: cites.universe }] : [];
}
function overrideFindings(overrides, placements) {
  const applied = new Set(
    placements.filter(({ verdict }) => verdict.kind === "overridden").map(({ company }) => company.id)
  );
  return overrides.filter(({ company }) => !applied.has(company)).map(({ company, clause }) => ({ kind: "unusable-override", severity: "blocking", clause, company }));
}
function countFindings(placements, { selection }) {
  if (selection.method !== "rank-buffer") return [];
  const { count, clauses } = selection;
  const size = placements.filter(({ isMember }) => isMember).length;
  if (size > count)
    return [{ kind: "too-many-overrides", severity: "blocking", clause: clauses.count, forced: size, count }];
  if (size < count)
    return [{ kind: "below-count", severity: "note", clause: clauses.shortfall, eligible: size, count }];
  return [];
}
function cappingFindings(after, { capping }) {
  if (!capping || after.capping.method !== "too-few") return [];
  const companies = after.companies.filter(({ held }) => held.investableCap.gt(ZERO)).length;
  return [
    {
      kind: "too-few-to-cap",
      severity: "determine",
      clause: capping.clauses.tooFew,
      companies,
      cap: capping.company
    }
  ];
}

// lib/engine/handover.ts
var REASONS = {
  surveillance: "surveillance",
  "trading-days": "trading"
};
function handoverFrom(input, dates, lines, regions = []) {
  const liquidity2 = input.rulebook.assumptions.liquidityWindow === "last-calendar-year" ? liquidityResults(lines, input.review) : [];
  const restricted = (input.holders ? lines : []).flatMap(
    ({ line, evidence }) => evidence.flatMap(
      ({ rule, outcome, about = "" }) => rule === "restricted-holding" && outcome === "applied" ? { id: line.id, holder: about } : []
    )
  );
  const levels = regions.flatMap(
    ({ id, due, levels: own }) => due === "full" && own ? { region: id, ...own.entry } : input.handover?.levels?.filter(({ region }) => region === id) ?? []
  );
  const listed = new Set(input.handover?.deletions ? lines.map(({ line }) => line.id) : []);
  const unlisted = input.handover?.deletions?.filter(({ id }) => !listed.has(id)) ?? [];
  const barrable = lines.filter(
    ({ deletion, member, evidence }) => deletion ?? (member && evidence.some(fails))
  );
  return (after) => {
    const out = new Map(barrable.map((line) => [line.line.id, line]));
    for (const { held } of after.lines) out.delete(held.id);
    const carried = {
      deletions: deletions(input.rulebook, dates, [...out.values()], unlisted),
      liquidity: liquidity2,
      restricted,
      levels
    };
    const filled = Object.entries(carried).filter(([, list]) => list.length > 0);
    return filled.length > 0 ? { review: input.review, ...Object.fromEntries(filled) } : void 0;
  };
}
function deletions(rulebook, dates, out, unlisted) {
  const bars = findScreen(rulebook, "re-entry-bar")?.reasons ?? {};
  const fresh = out.flatMap(({ line, member, evidence }) => {
    const reason = member && evidence.filter(fails).flatMap(({ rule }) => REASONS[rule] ?? []).find((found) => bars[found]);
    return reason ? { id: line.id, on: dates.lastClose, reason } : [];
  });
  const given = out.flatMap(
    ({ line, deletion, member }) => deletion && !member ? { id: line.id, ...deletion } : []
  );
  const waiting = new Set(out.filter(({ reviewed }) => !reviewed).map(({ line }) => line.id));
  const inForce = [...given, ...unlisted].filter(({ id, on, reason }) => {
    const bar = bars[reason] ?? bars.any;
    return bar && (waiting.has(id) || monthsAfter(on, bar.months) > dates.effective);
  });
  return [...fresh, ...inForce];
}
function liquidityResults(lines, review) {
  return lines.flatMap(({ line, evidence, inUniverse }) => {
    const tested = evidence.find(({ rule }) => rule === "liquidity");
    if (!inUniverse || !tested?.liquidity) return [];
    return { id: line.id, evidence: { ...tested, liquidity: { keptFrom: review, ...tested.liquidity } } };
  });
}

// lib/engine/report-companies.ts
function companyReporter(before, { valuation }) {
  const earlier = new Map(before.companies.map((company) => [company.held.id, company]));
  return ({ company, rank, isMember, segment, verdict, evidence, region, position, lines }, held) => {
    const was = earlier.get(company.id);
    const listed = company.lines.map((line) => {
      const { id } = line.line;
      const place = lines?.get(id);
      const holding = held.lines.find((other) => other.id === id);
      const outcome = reportLine(line, holding, was?.lines.find((other) => other.held.id === id)?.weight);
      outcome.evidence = line.evidence.concat(
        place?.evidence ?? [],
        listingEvidence(holding, valuation?.duplicateListings),
        holding?.priced.evidence ?? []
      );
      if (place && place.verdict !== verdict) outcome.verdict = place.verdict;
      return outcome;
    });
    return {
      company: company.id,
      name: company.name,
      country: company.main?.line.country ?? null,
      icb: company.main?.line.icb ?? null,
      fullCap: company.holdable.length > 0 ? toDecimal(company.fullCap, 2) : null,
      rank,
      wasMember: company.wasMember,
      isMember,
      segment,
      previousSegment: company.previousSegment,
      verdict,
      weight: "0",
      previousWeight: previousWeight(company.wasMember, was?.weight),
      evidence,
      lines: listed.concat(company.absent.map(reportAbsent)),
      region,
      position
    };
  };
}
function withWeights(outcomes, after, { capping }) {
  const capEvidence = capping && capExplainer(after, capping);
  return outcomes.map((outcome, position) => {
    if (!outcome.isMember) return outcome;
    const company = after.companies[position];
    const weighted = { ...outcome };
    weighted.weight = company.weight;
    if (capEvidence) weighted.evidence = [...outcome.evidence, capEvidence(company)];
    return weighted;
  });
}
function reportLine({ line, member, value, evidence }, held, weightBefore) {
  return {
    id: line.id,
    name: line.name,
    securityType: line.securityType,
    currency: line.currency,
    price: line.price ?? null,
    shares: line.shares ?? null,
    fullCap: value && toDecimal(value.fullCap, 2),
    wasMember: member !== void 0,
    isMember: held !== void 0,
    previousWeight: previousWeight(member !== void 0, weightBefore),
    evidence,
    listedIn: line.listedIn,
    segment: held?.segment ?? void 0,
    previousSegment: member?.segment
  };
}
function listingEvidence(held, clause) {
  if (!clause || !held || held.listings < 2) return [];
  const shared = {
    measured: String(held.listings),
    test: "present",
    threshold: null,
    unit: "number"
  };
  return [{ rule: "duplicate-listing", clause, outcome: "applied", ...shared }];
}
function reportAbsent({ id, name = id, segment }) {
  const unknown = {
    securityType: null,
    currency: null,
    price: null,
    shares: null,
    fullCap: null,
    previousWeight: null
  };
  return { id, name, ...unknown, wasMember: true, isMember: false, evidence: [], previousSegment: segment };
}
function previousWeight(wasMember, weight) {
  return weight ?? (wasMember ? null : "0");
}
function capExplainer({ companies, capping: { method, factors, rounds } }, { company: threshold, clauses }) {
  const base = { rule: "company-cap", test: "at-most", threshold, unit: "fraction" };
  if (method === "too-few") {
    const uncapped = sharesOf(sum(companies.map(({ held }) => held.investableCap)));
    return ({ held }) => ({
      ...base,
      clause: clauses.tooFew,
      outcome: "not-applied",
      measured: uncapped(held.investableCap),
      assumption: "tooFewToCap"
    });
  }
  const breaches = new Map(
    rounds().flatMap(({ over }) => over.map(({ company, weight }) => [company, weight]))
  );
  return ({ held: { id }, weight }) => {
    const measured = breaches.get(id) ?? weight;
    const reduced = (factors.get(id) ?? ONE).lt(ONE);
    const clause = reduced && exact(measured).lte(exact(threshold)) ? clauses.largest : clauses.cap;
    return { ...base, clause, outcome: reduced ? "applied" : "pass", measured };
  };
}

// lib/engine/report-weights.ts
function constituentReporter({ events }) {
  const suspended = new Set(events?.figures.flatMap((line) => line.suspended ? line.id : []));
  return ({ id, priced: priced2, investability, segment, listings }) => {
    const { line } = priced2.source;
    const { price, shares, priceDate } = priced2.effective ?? priced2;
    return {
      id,
      company: line.company,
      name: line.name,
      isin: line.isin ?? null,
      sedol: line.sedol ?? null,
      country: line.country,
      currency: line.currency,
      price: toDecimal(price),
      priceDate,
      perUsd: toDecimal(priced2.perUsd),
      shares: toDecimal(shares),
      investability: toDecimal(investability),
      cappingFactor: "1",
      weight: "0",
      listedIn: line.listedIn,
      icb: line.icb,
      segment: segment ?? void 0,
      listings: listings > 1 ? listings : void 0,
      suspended: suspended.has(id) || void 0
    };
  };
}
function reportConstituents(described, after) {
  const rows = [];
  after.companies.forEach(
    ({ lines }, company) => lines.forEach(({ indexCap, factor, weight }, line) => {
      const row = { ...described[company]?.[line] };
      row.weight = weight;
      if (factor !== ONE) row.cappingFactor = toDecimal(factor);
      rows.push({ indexCap, row });
    })
  );
  return rows.sort((a, b) => b.indexCap.compare(a.indexCap) || compareIds(a.row.id, b.row.id)).map(({ row }) => row);
}
function reportCapping({ companies, capping }, indicative) {
  const members = companies.filter(({ lines }) => lines.length > 0);
  const uncapped = sharesOf(sum(members.map(({ held }) => held.investableCap)));
  return {
    method: capping.method,
    indicative,
    rounds: capping.rounds(),
    companies: members.sort(({ held: a }, { held: b }) => b.investableCap.compare(a.investableCap) || compareIds(a.id, b.id)).map(({ held: { id, investableCap }, weight }) => ({
      company: id,
      investableCap: toDecimal(investableCap, 2),
      uncappedWeight: uncapped(investableCap),
      factor: toDecimal(capping.factors.get(id) ?? ONE),
      weight
    }))
  };
}

// lib/market/market-status.ts
var MARKET_STATUSES = ["developed", "advanced-emerging", "secondary-emerging"];

// lib/rulebook/geography.ts
function placeOf({ place, assumptions }, line) {
  const byListing = place === "listing" || assumptions.companyCountry === "listing";
  return (byListing ? line.listedIn : void 0) ?? line.country;
}
function regionsOf({ selection }) {
  return "regions" in selection ? selection.regions : [];
}
function regionOf(rulebook, country) {
  return regionsOf(rulebook).find(({ countries }) => countries.includes(country));
}
function statusOf({ classification }, country) {
  return MARKET_STATUSES.find((status) => classification?.[status].includes(country));
}
function countriesOf(rulebook) {
  const nationality2 = findScreen(rulebook, "nationality");
  const named = nationality2 ? nationality2.countries ?? Object.values(rulebook.classification ?? {}).flat() : findScreen(rulebook, "listing-country")?.countries;
  return (named ?? []).toSorted();
}

// lib/engine/rulings.ts
function rulingsOf({ rulings = [] }, power) {
  return rulings.filter((ruling) => ruling.power === power);
}
var FLAG = { measured: "true", test: "equals", threshold: "false", unit: "flag" };
var UNITS = {
  price: "number",
  shares: "number",
  freeFloat: "fraction",
  icb: "code",
  trbc: "code"
};
function restateByRulings(input, members) {
  const onLines = (input.rulings ?? []).filter((ruling) => "line" in ruling);
  return (given) => {
    let line = given;
    const evidence = [];
    for (const ruling of onLines.filter((candidate) => candidate.line === given.id)) {
      const { clause } = ruling;
      const replaced = { clause, outcome: "applied", test: "present" };
      if (ruling.power === "zero-listing")
        evidence.push({ rule: "zeroed-listing", clause, outcome: "fail", ...FLAG });
      if (ruling.power === "correct-data") {
        line = { ...line, [ruling.field]: ruling.value };
        evidence.push({
          rule: "correction",
          ...replaced,
          about: ruling.field,
          measured: ruling.value,
          threshold: ruling.original,
          unit: UNITS[ruling.field]
        });
      }
      if (ruling.power === "share-exception") {
        line = { ...line, shares: ruling.shares };
        evidence.push({
          rule: "share-exception",
          ...replaced,
          measured: ruling.shares,
          threshold: ruling.original,
          unit: "number"
        });
      }
      if (ruling.power === "hold-back")
        line = { ...line, shares: members.get(line.id)?.shares ?? line.shares };
    }
    return evidence.length > 0 || line !== given ? { line, evidence } : null;
  };
}
function screenByRulings(input, id, isMember) {
  return (input.rulings ?? []).flatMap((ruling) => {
    if (!("line" in ruling) || ruling.line !== id) return [];
    const { clause, power } = ruling;
    if (power === "exclude-line") return [{ rule: "unreliable-price", clause, outcome: "fail", ...FLAG }];
    return power === "hold-back" ? [{ rule: "held-back", clause, outcome: isMember ? "applied" : "fail", ...FLAG }] : [];
  });
}
function withNewIds(input) {
  const ids = new Map(rulingsOf(input, "new-id").map(({ was, line }) => [was, line]));
  const renamed = (member) => ids.has(member.id) ? { ...member, id: ids.get(member.id) ?? "", company: void 0 } : member;
  return ids.size > 0 ? { ...input, members: input.members?.map(renamed) } : input;
}
function isHeldBack(input, id) {
  return input.rulings?.some((ruling) => ruling.power === "hold-back" && ruling.line === id) ?? false;
}
function movedThresholds(input, levels, country) {
  const move = input.rulings && rulingsOf(input, "move-liquidity").find(({ countries }) => countries?.includes(country) ?? true);
  const moved = (level) => toDecimal(exact(level).add(exact(move?.shift ?? 0)));
  return move ? { enter: moved(levels.enter), stay: moved(levels.stay) } : levels;
}

// lib/rulebook/rulebook-error.ts
var RulebookError = class extends Error {
};

// lib/rulebook/review-calendar.ts
function isReviewMonth({ calendar }, month) {
  return isMonth(month) && calendar.months.includes(monthNumber(month));
}
function reviewDates(rulebook, month) {
  if (!isReviewMonth(rulebook, month)) throw new RulebookError(notAReviewMonth(rulebook, month));
  const { calendar, capping } = rulebook;
  const lastClose = nthFriday(month, 3);
  const effective = effectiveDate(month);
  return {
    cutOff: cutOffOf(calendar, month),
    capping: capping && nthFriday(month, calendar.capping === "second-friday" ? 2 : 3),
    lastClose,
    effective
  };
}
function effectiveDate(month) {
  return addDays(nthFriday(month, 3), 3);
}
function cutOffOf({ cutOff, cutOffMonths }, month) {
  switch (cutOff) {
    case "monday-four-weeks-before":
      return addDays(nthFriday(month, 3), 3 - 28);
    case "wednesday-before-first-friday":
      return addDays(nthFriday(month, 1), -2);
    case "last-business-day": {
      const named = cutOffMonths?.[monthNumber(month)];
      const monthsBefore = named === void 0 ? 1 : (monthNumber(month) - named + 12) % 12 || 12;
      return lastWeekdayOf(addMonths(month, -monthsBefore));
    }
  }
}
function adjacentReview({ calendar }, month, direction) {
  let candidate = addMonths(month, direction);
  while (!calendar.months.includes(monthNumber(candidate))) candidate = addMonths(candidate, direction);
  return candidate;
}
function reviewMonthNames({ calendar }) {
  return monthNames(calendar.months);
}
function monthNames(months) {
  const name = new Intl.DateTimeFormat("en-GB", { month: "long", timeZone: "UTC" });
  return new Intl.ListFormat("en-GB").format(months.map((month) => name.format(Date.UTC(2e3, month - 1))));
}
function notAReviewMonth(rulebook, month) {
  const clause = rulebook.calendar.clauses.cutOff;
  return `${rulebook.id} has no review in ${month}: it is reviewed in ${reviewMonthNames(rulebook)} (rule ${clause})`;
}

// lib/engine/screens/screen.ts
function lacking(column, context) {
  return { ...untested(column), outcome: context.hasColumn(column) ? "unknown" : "not-tested" };
}
function untested(needs) {
  return { outcome: "not-tested", measured: null, needs };
}
function judged({ test, threshold, unit }, passed, measured) {
  return { test, threshold, unit, outcome: passed ? "pass" : "fail", measured };
}

// lib/engine/screens/stock-connect.ts
function stockConnectCutOff(review) {
  return addDays(nthFriday(review, 3), -29);
}
function stockConnect({ input, hasColumn }) {
  const test = { test: "equals", threshold: "true", unit: "flag" };
  const cutOff = stockConnectCutOff(input.review);
  return ({ securityType: securityType2, stockConnect: listed = false, stockConnectOn }) => {
    if (securityType2 !== "china_a") return null;
    if (!hasColumn("stock_connect")) return { ...test, ...untested("stock_connect") };
    if (!listed || stockConnectOn === void 0) return judged(test, listed, String(listed));
    return {
      test: "at-most",
      threshold: cutOff,
      unit: "date",
      outcome: passIf(stockConnectOn <= cutOff),
      measured: stockConnectOn
    };
  };
}

// lib/engine/schedule.ts
function dueIn(region, { launch, input, assumptions }) {
  const month = monthNumber(input.review);
  if (launch || region.months.includes(month)) return "full";
  if (!region.newIssueMonths?.includes(month)) return "none";
  return assumptions.localReviews === "full" ? "full" : "new-issues";
}
function lineSchedule(context) {
  const { rulebook, trading, hasColumn, input } = context;
  const { selection } = rulebook;
  const connectedBy = stockConnectCutOff(addMonths(input.review, -3));
  const considered = /* @__PURE__ */ new Map();
  const firstDayOf = (line) => {
    const record = trading?.recordOf(line);
    if (line.previousId === void 0 && line.listedOn !== void 0) return line.listedOn;
    const known = record && record.firstDay !== null && record.firstDay > (record.market.days[0] ?? dayNumber(context.dates.cutOff));
    return known ? dateOfDay(record.firstDay ?? 0) : void 0;
  };
  return ({ line, standing }) => {
    const region = regionOf(rulebook, placeOf(rulebook, line));
    const due = region && dueIn(region, context);
    if (!region || !("regions" in selection) || due === "full") return { reviewed: true, evidence: [] };
    if (due === "none" || standing) return { reviewed: false, evidence: [] };
    if (line.securityType === "china_a" && (line.stockConnectOn ?? "") > connectedBy)
      return { reviewed: true, evidence: [] };
    const threshold = considered.get(region) ?? lastConsidered(region, context);
    considered.set(region, threshold);
    const test = {
      rule: "new-issue",
      clause: selection.clauses.newIssues,
      test: "above",
      threshold,
      unit: "date"
    };
    if (!trading && !hasColumn("listed_on"))
      return { reviewed: false, evidence: [{ ...test, ...untested("listed_on") }] };
    const firstDay = firstDayOf(line);
    const reviewed = firstDay !== void 0 && firstDay > threshold;
    return {
      reviewed,
      evidence: [{ ...test, outcome: reviewed ? "applied" : "not-applied", measured: firstDay ?? null }]
    };
  };
}
function lastConsidered(region, { rulebook, input }) {
  const calendar = { ...rulebook.calendar, months: region.months };
  const lastFull = adjacentReview({ ...rulebook, calendar }, input.review, -1);
  const { cutOff } = reviewDates({ ...rulebook, calendar }, lastFull);
  const record = findScreen(rulebook, "liquidity")?.minimumRecord ?? { months: 0 };
  return "months" in record ? monthsAfter(cutOff, -record.months) : addDays(cutOff, -Math.ceil(record.tradingDays / 5) * 7);
}

// lib/engine/screens/excluded-subsector.ts
function excludedSubsector({ subsectors }, context) {
  const test = {
    test: "none-of",
    threshold: Object.keys(subsectors).sort().join(";"),
    unit: "code"
  };
  return ({ icb }) => {
    if (icb === void 0) return { ...test, ...lacking("icb", context) };
    return judged(test, !Object.hasOwn(subsectors, icb), icb);
  };
}

// lib/engine/screens/flag-screen.ts
function flagScreen(column, needed, { hasColumn }) {
  const test = { test: "equals", threshold: String(needed), unit: "flag" };
  return (line, { standing }) => {
    if (!hasColumn(column)) return { ...test, ...untested(column) };
    const set = line[column] ?? false;
    const assumed = column === "shariah" && standing && !set && { assumption: "shariahRemoval" };
    return { ...test, outcome: passIf(set === needed), measured: String(set), ...assumed };
  };
}

// lib/engine/screens/foreign-headroom.ts
function foreignHeadroom({ enter, reviewBelow }, { hasColumn }) {
  return ({ foreignLimit, foreignHeld }, { standing }) => {
    const test = { test: "at-least", threshold: standing ? reviewBelow : enter, unit: "fraction" };
    if (!hasColumn("foreign_limit")) return { ...test, ...untested("foreign_limit") };
    if (foreignLimit === void 0 || foreignLimit === "1") return null;
    if (foreignHeld === void 0) return { ...test, ...untested("foreign_held") };
    const headroom = share(exact(foreignLimit).sub(exact(foreignHeld)), exact(foreignLimit));
    const outcome = headroom.gte(exact(test.threshold)) ? "pass" : standing ? "applied" : "fail";
    return { ...test, outcome, measured: toDecimal(headroom) };
  };
}

// lib/engine/screens/hfcaa.ts
function hfcaa(rule, { dates, hasColumn }) {
  return (line, { member, siblings }) => {
    const { listedIn, country, hfcaaListedOn: listed, hfcaaClearedOn: cleared, localListingOn } = line;
    const test = { clause: rule.clause, measured: dates.effective, test: "at-least", unit: "date" };
    if (listedIn !== "US") return null;
    if (!hasColumn("hfcaa_listed_on"))
      return rule.localListings.includes(country) ? { ...test, threshold: null, ...untested("hfcaa_listed_on") } : null;
    if (listed === void 0 || member && cleared !== void 0) return null;
    if (!member) {
      const threshold2 = cleared === void 0 ? null : monthsAfter(cleared, rule.barMonths);
      return {
        ...test,
        about: "entry",
        threshold: threshold2,
        outcome: passIf(threshold2 !== null && threshold2 <= dates.effective)
      };
    }
    const local = localListingFor(
      rule,
      line,
      siblings.map((sibling) => sibling.line),
      dates
    );
    if (local)
      return {
        ...test,
        clause: rule.memberClause ?? rule.clause,
        about: "switch",
        threshold: local.from,
        outcome: local.due ? "fail" : "not-applied"
      };
    if (localListingOn !== void 0)
      return {
        ...test,
        about: "switch",
        threshold: addDays(localListingOn, rule.noticeDays),
        outcome: "not-applied"
      };
    const threshold = addDays(monthsAfter(listed, rule.graceMonths), rule.noticeDays);
    return {
      ...test,
      about: "deletion",
      threshold,
      outcome: threshold <= dates.effective ? "fail" : "applied"
    };
  };
}
function localListingFor(rule, { listedIn, hfcaaListedOn, hfcaaClearedOn }, siblings, { effective }) {
  if (listedIn !== "US" || hfcaaListedOn === void 0 || hfcaaClearedOn !== void 0) return null;
  const [line] = siblings.filter(
    (local) => rule.localListings.includes(local.listedIn) && (local.securityType !== "china_a" || local.stockConnect)
  ).sort(
    (a, b) => rule.localListings.indexOf(a.listedIn) - rule.localListings.indexOf(b.listedIn) || compareIds(a.id, b.id)
  );
  if (!line) return null;
  const from = addDays(
    line.listedOn !== void 0 && line.listedOn > hfcaaListedOn ? line.listedOn : hfcaaListedOn,
    rule.noticeDays
  );
  return { line, from, due: from <= effective };
}

// lib/engine/screens/icb-subsector.ts
function icbSubsector({ subsectors }, context) {
  const test = { test: "one-of", threshold: Object.keys(subsectors).sort().join(";"), unit: "code" };
  return ({ icb }) => {
    if (icb === void 0) return { ...test, ...lacking("icb", context) };
    return judged(test, Object.hasOwn(subsectors, icb), icb);
  };
}

// lib/engine/liquidity/trading-records.ts
var NO_ROW = -2;
var UNLISTED = -3;
var DAYS_KEPT = 800;
function tradingRecords(history, lines, cutOff) {
  const last = dayNumber(cutOff);
  const earliest = last - DAYS_KEPT;
  const positions = new Map(history.ids.map((id, position) => [id, position]));
  const rowsOf = (id) => {
    const position = id === void 0 ? void 0 : positions.get(id);
    return position === void 0 ? [0, 0] : [history.starts[position] ?? 0, history.starts[position + 1] ?? 0];
  };
  const dayAt = (row) => history.days[row] ?? 0;
  const markets = /* @__PURE__ */ new Map();
  for (const [country, listed] of groupBy(lines, ({ listedIn }) => listedIn)) {
    const open = new Uint8Array(DAYS_KEPT + 1);
    for (const [from, to] of listed.flatMap(({ id, previousId }) => [rowsOf(id), rowsOf(previousId)])) {
      for (let row = from; row < to; row++) {
        const day = history.days[row] ?? 0;
        if (day >= earliest && day <= last) open[day - earliest] = 1;
      }
    }
    markets.set(country, calendarOf(open, earliest));
  }
  const closed = calendarOf(new Uint8Array(DAYS_KEPT + 1), earliest);
  const scratch2 = { volumes: new Float64Array(DAYS_KEPT + 1), shares: new Float64Array(DAYS_KEPT + 1) };
  function build(line) {
    const market = markets.get(line.listedIn) ?? closed;
    const own = rowsOf(line.id);
    const earlier = rowsOf(line.previousId);
    const listedOn = line.listedOn === void 0 ? -Infinity : dayNumber(line.listedOn);
    const firstRow = Math.min(...[own, earlier].map(([from, to]) => to > from ? dayAt(from) : Infinity));
    const moved = line.previousId !== void 0;
    const start = moved ? firstRow : Math.max(firstRow, listedOn);
    const size = market.days.length;
    const firstSlot = market.days.findIndex((day) => day >= start);
    const volumes = scratch2.volumes.subarray(0, size).fill(NO_ROW).fill(UNLISTED, 0, firstSlot < 0 ? size : firstSlot);
    const shares = scratch2.shares.subarray(0, size).fill(0);
    for (const [from, to] of [earlier, own]) {
      for (let row = from; row < to; row++) {
        const day = history.days[row] ?? 0;
        if (day < start || day < earliest || day > last) continue;
        const slot = market.slots[day - earliest] ?? 0;
        volumes[slot] = history.volumes[row] ?? 0;
        shares[slot] = history.shares[row] ?? 0;
      }
    }
    if (moved) {
      const arrival = line.listedOn === void 0 && own[1] > own[0] ? dayAt(own[0]) : listedOn;
      for (let slot = market.days.findLastIndex((day) => day < arrival); volumes[slot] === NO_ROW; slot--)
        volumes[slot] = UNLISTED;
    }
    const firstDay = [start, listedOn].find(Number.isFinite) ?? null;
    return { market, firstDay, volumes, shares };
  }
  let latest;
  return {
    marketOf: (country) => markets.get(country) ?? closed,
    recordOf(line) {
      if (latest?.line !== line) latest = { line, record: build(line) };
      return latest.record;
    }
  };
}
function calendarOf(open, earliest) {
  const calendar = {
    days: [],
    months: /* @__PURE__ */ new Map(),
    slots: new Int16Array(open.length)
  };
  open.forEach((isOpen, offset) => {
    if (!isOpen) return;
    const slot = calendar.days.push(earliest + offset) - 1;
    const month = dateOfDay(earliest + offset).slice(0, 7);
    calendar.slots[offset] = slot;
    calendar.months.set(month, { from: calendar.months.get(month)?.from ?? slot, to: slot + 1 });
  });
  return calendar;
}

// lib/engine/liquidity/minimum-record.ts
function minimumRecord({ minimumRecord: needed, newIssueClause, clause }, firstDay, record, cutOff) {
  const base = { rule: "trading-record", clause: newIssueClause ?? clause };
  if ("months" in needed) {
    const reached = monthsAfter(dateOfDay(firstDay), needed.months);
    return {
      ...base,
      about: `${needed.months} months`,
      outcome: passIf(reached <= cutOff),
      measured: reached,
      test: "at-most",
      threshold: cutOff,
      unit: "date"
    };
  }
  const since = Array.from(
    { length: Math.max(0, dayNumber(cutOff) - firstDay + 1) },
    (_, step) => firstDay + step
  );
  const days = record ? record.volumes.filter((volume) => volume >= 0 || volume === NO_ROW).length : since.filter((day) => !isWeekend(day)).length;
  return {
    ...base,
    outcome: passIf(days >= needed.tradingDays),
    measured: String(days),
    test: "at-least",
    threshold: String(needed.tradingDays),
    unit: "days"
  };
}

// lib/market/volume-history.ts
var SUSPENDED = -1;
function decodeVolumes(stored) {
  const { buffer } = new Uint8Array(stored);
  const [nameBytes = 0, rows = 0] = new Uint32Array(buffer, 0, 2);
  const ids = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 8, nameBytes)));
  const offset = padded(8 + nameBytes);
  return {
    ids,
    volumes: new Float64Array(buffer, offset, rows),
    shares: new Float64Array(buffer, offset + 8 * rows, rows),
    days: new Int32Array(buffer, offset + 16 * rows, rows),
    starts: new Uint32Array(buffer, offset + 20 * rows, ids.length + 1)
  };
}
function padded(length) {
  return Math.ceil(length / 8) * 8;
}

// lib/engine/liquidity/monthly-medians.ts
var DOUBT2 = 1e-9;
var scratch = new Float64Array(31);
function monthlyMedians(record, months, base, counting) {
  const { volumes, shares, market } = record;
  const [fallback, fraction] = [Number(toDecimal(base.shares)), Number(toDecimal(base.fraction))];
  const counts = (volume) => volume !== UNLISTED && (volume !== NO_ROW || counting.countsMissing) && (volume !== SUSPENDED || counting.countsSuspended);
  const medians = months.map((month) => {
    const { from, to } = market.months.get(month) ?? { from: 0, to: 0 };
    let size = 0;
    for (let slot = from; slot < to; slot++) {
      const volume = volumes[slot] ?? UNLISTED;
      if (!counts(volume)) continue;
      const ratio = volume > 0 ? volume / (shares[slot] || fallback) : 0;
      let place = size++;
      for (; place > 0 && (scratch[place - 1] ?? 0) > ratio; place--)
        scratch[place] = scratch[place - 1] ?? 0;
      scratch[place] = ratio;
    }
    if (size < counting.minimumDays) return null;
    return fraction > 0 ? ((scratch[size - 1 >> 1] ?? 0) + (scratch[size >> 1] ?? 0)) / 2 / fraction : 0;
  });
  function exactMedian(month) {
    const { from, to } = market.months.get(month) ?? { from: 0, to: 0 };
    const ratios = [...volumes.subarray(from, to)].flatMap((volume, day) => {
      const issued = shares[from + day];
      return counts(volume) ? fromFloat(Math.max(volume, 0)).div(issued ? fromFloat(issued) : base.shares) : [];
    }).sort((a, b) => a.compare(b));
    const [low = ZERO, high = ZERO] = [ratios[ratios.length - 1 >> 1], ratios[ratios.length >> 1]];
    return low.add(high).div(2n).div(base.fraction);
  }
  return {
    medians,
    compare(position, threshold) {
      const gap = (medians[position] ?? 0) / Number(threshold) - 1;
      return Math.abs(gap) > DOUBT2 ? gap : exactMedian(months[position] ?? "").compare(exact(threshold));
    }
  };
}

// lib/engine/weighting/float-band.ts
function floatBand({ wholePercentTo, tops, margin, clauses }, float, limit, previous) {
  const result = (investability, clause) => ({
    investability,
    evidence: {
      rule: "float-band",
      clause,
      outcome: "applied",
      measured: toDecimal(float),
      test: "equals",
      threshold: toDecimal(investability),
      unit: "fraction"
    }
  });
  if (limit) return result(limit, clauses.limit);
  if (float.lte(exact(wholePercentTo))) return result(float.mul(100n).ceil().div(100n), clauses.band);
  const bands = tops.map(exact);
  const now = bands.findIndex((top) => float.lte(top));
  const before = previous === void 0 ? -1 : bands.findIndex((top) => top.equals(exact(previous)));
  const [band = ONE, earlier] = [bands[now], bands[before]];
  const stays = earlier && (now === before + 1 && float.lte(earlier.add(exact(margin))) || now === before - 1 && float.gte(band.sub(exact(margin))));
  return stays ? result(earlier, clauses.margin) : result(band, clauses.band);
}

// lib/engine/weighting/investability.ts
function investabilityOf(line, member, context) {
  const { rulebook, assumptions, source } = context;
  const rules = rulebook.investability ?? {};
  const base = {
    rule: "investability",
    clause: rulebook.cites.weights,
    outcome: "applied",
    test: "present",
    threshold: null,
    unit: "fraction"
  };
  if (member?.investability !== void 0 && isHeldBack(context.input, line.id)) {
    const kept = toDecimal(exact(member.investability).mul(exact(member.listings ?? 1)), 16);
    return { investability: exact(kept), evidence: [{ ...base, measured: kept }] };
  }
  const since = context.input.events?.figures.find(({ id }) => id === line.id)?.investability;
  if (since !== void 0) return { investability: exact(since), evidence: [{ ...base, measured: since }] };
  const released = assumptions.sourceInvestability === "source" ? source?.get(line.id)?.investability : void 0;
  if (released !== void 0)
    return {
      investability: exact(released),
      evidence: [{ ...base, measured: released, assumption: "sourceInvestability" }]
    };
  const excepted = rulebook.valuation?.exceptions?.some(({ isin }) => isin === line.isin);
  if (source && assumptions.sourceInvestability === "source" && !excepted && !context.hasColumn("free_float"))
    return {
      investability: ONE,
      evidence: [{ ...base, outcome: "not-applied", measured: null, needs: "free_float" }]
    };
  const missing = line.freeFloat === void 0 ? lacking("free_float", context) : null;
  if (missing?.outcome === "unknown") return { investability: null, evidence: [{ ...base, ...missing }] };
  const float = freeFloatOf(line, context) ?? ONE;
  const limit = exact(rules.ignoreForeignLimits ? 1 : line.foreignLimit ?? 1);
  const limited = limit.lt(float);
  const steps = [];
  let investability = limited && assumptions.investability !== "free-float" ? limit : float;
  if (rules.bands && !missing) {
    const banded = floatBand(rules.bands, float, limited ? limit : null, member?.investability);
    investability = banded.investability;
    steps.push(banded.evidence);
  }
  if (rules.chinaA && line.securityType === "china_a") {
    investability = investability.mul(exact(rules.chinaA.factor));
    steps.push({ ...base, rule: "china-a", clause: rules.chinaA.clause, measured: rules.chinaA.factor });
  }
  const assumed = limited && !rules.bands && { assumption: "investability" };
  return {
    investability,
    evidence: [
      ...steps,
      Object.assign(base, missing, { measured: toDecimal(investability) }, assumed || null)
    ]
  };
}
function freeFloatOf({ freeFloat }, { rulebook }) {
  if (freeFloat === void 0) return null;
  const places = rulebook.investability?.floatDecimals;
  return exact(places === void 0 ? freeFloat : toDecimal(exact(freeFloat), places));
}

// lib/engine/screens/liquidity.ts
function liquidity(rule, context) {
  const { rulebook, assumptions, trading, dates, input } = context;
  const window2 = testWindow(context);
  const opening = dayNumber(`${window2.months[0]}-01`);
  const countAll = assumptions.countedDays === "count-all";
  const counting = {
    minimumDays: countAll ? 1 : rule.minimumDays,
    countsSuspended: countAll,
    countsMissing: assumptions.missingVolume !== "leave-out"
  };
  const micro = rulebook.selection.method === "size-segments" ? rule.micro : void 0;
  const bars = findScreen(rulebook, "re-entry-bar")?.reasons;
  const sameYear = assumptions.liquidityWindow === "last-calendar-year" && input.handover?.review.slice(0, 4) === input.review.slice(0, 4);
  const kept = new Map(sameYear ? input.handover?.liquidity?.map(({ id, evidence }) => [id, evidence]) : []);
  const isMoved = rulingsOf(input, "move-liquidity").length > 0;
  function judge(tested, levels, isMember) {
    const { medians, shown, compare, newIssue, months } = tested;
    const threshold = isMember ? levels.stay : levels.enter;
    let [passed, counted, passes] = ["", 0, 0];
    for (let position = 0; position < medians.length; position++) {
      const sign = medians[position] === null ? null : compare(position, threshold);
      const passing = sign !== null && (sign > 0 || sign === 0 && rule.test === "at-least");
      passed += sign === null ? "-" : passing ? "y" : "n";
      counted += Number(sign !== null);
      passes += Number(passing);
    }
    const twelfths = rule.months[isMember ? "stay" : "enter"] * counted;
    const needed = Math.max(
      1,
      newIssue ? counted : Math.floor((twelfths + (assumptions.shortRecord === "round-down" ? 0 : 11)) / 12)
    );
    const figures = {
      from: months[0] ?? "",
      medians: shown,
      passed,
      threshold,
      test: rule.test
    };
    if (newIssue) figures.newIssue = true;
    return {
      clause: (newIssue ? rule.newIssueClause : isMember ? rule.memberClause : void 0) ?? rule.clause,
      outcome: passIf(passes >= needed),
      measured: String(passes),
      test: "at-least",
      threshold: String(needed),
      unit: "months",
      assumption: tested.assumed,
      liquidity: figures
    };
  }
  function measure(line, { value }, record, newIssue) {
    if (!value) return null;
    const months = newIssue ? window2.newIssueMonths : window2.months;
    const fraction = rule.of === "investability" ? value.investability : freeFloatOf(line, context) ?? ONE;
    const figures = monthlyMedians(record, months, { shares: value.shares, fraction }, counting);
    const short = figures.medians.includes(null);
    const applies = [
      ["liquidityWindow", true],
      ["newIssue", newIssue],
      ["shortRecord", short && !newIssue],
      ["missingVolume", record.volumes.includes(NO_ROW)],
      ["countedDays", assumptions.countedDays !== void 0 && record.volumes.includes(SUSPENDED)]
    ];
    return {
      medians: figures.medians,
      compare: figures.compare,
      shown: figures.medians.map((median) => median && Number(median.toPrecision(6))),
      months,
      newIssue,
      assumed: applies.flatMap(([key, decided]) => decided ? key : [])
    };
  }
  return (line, prepared) => {
    const { standing, deletion, restated } = prepared;
    if (restated.some(({ rule: name, about }) => name === "inherited-place" && about === "switch"))
      return null;
    const record = trading?.recordOf(line) ?? null;
    const firstDay = record ? record.firstDay : line.listedOn === void 0 ? null : dayNumber(line.listedOn);
    const firstOpen = record?.market.days.find((day) => day >= opening) ?? opening;
    const young = !standing && firstDay !== null && firstDay > firstOpen;
    const aged = young ? [minimumRecord(rule, firstDay, record, dates.cutOff)] : [];
    const earlier = record && isMoved ? void 0 : kept.get(line.id);
    if (earlier && !(young && record)) return [...aged, earlier];
    if (!record)
      return [
        ...aged,
        { clause: rule.clause, test: "at-least", threshold: null, unit: "months", ...untested("volumes") }
      ];
    const returning = !standing && deletion !== void 0 && bars?.[deletion.reason]?.asNewIssue === true;
    const tested = measure(line, prepared, record, young || returning);
    if (!tested) return aged;
    const country = placeOf(rulebook, line);
    const levels = movedThresholds(input, rule.byCountry?.[country] ?? rule, country);
    if (!micro) return [...aged, judge(tested, levels, standing !== void 0)];
    const inMicro = standing?.segment === "micro";
    return [
      ...aged,
      judge(tested, levels, standing !== void 0 && !inMicro),
      Object.assign(judge(tested, micro, inMicro), { rule: "micro-liquidity" })
    ];
  };
}

// lib/engine/screens/listing-country.ts
function listingCountry({ countries }) {
  const test = { test: "one-of", threshold: countries.join(";"), unit: "country" };
  return ({ listedIn }) => judged(test, countries.includes(listedIn), listedIn);
}

// lib/engine/screens/market-section.ts
function marketSection(rule, context) {
  const lists = new Map(
    Object.entries(rule.sections).map(([country, sections]) => [
      country,
      { threshold: sections.join(";"), folded: sections.map(foldSection) }
    ])
  );
  return ({ listedIn, market }) => {
    const list = lists.get(listedIn);
    if (!list && rule.elsewhere === "fail")
      return { test: "one-of", threshold: null, unit: "country", outcome: "fail", measured: listedIn };
    if (!list?.threshold) return null;
    const test = { test: "one-of", threshold: list.threshold, unit: "text" };
    if (market === void 0) return { ...test, ...lacking("market", context) };
    return judged(test, list.folded.includes(foldSection(market)), market);
  };
}
function foldSection(section) {
  return section.toLowerCase().replace(/[\s_–-]/g, "").replace(/(?<=.)(market|board|stockexchange)$/, "");
}

// lib/market/currency.ts
var HUNDREDTHS = { GBX: "GBP", ZAC: "ZAR", ILA: "ILS" };
var KNOWN = /* @__PURE__ */ new Set([...Intl.supportedValuesOf("currency"), "CNH", ...Object.keys(HUNDREDTHS)]);
function majorCurrency(code) {
  return HUNDREDTHS[code];
}

// lib/market/quote.ts
function lastQuotes(quotes, keyOf2, date) {
  const last = /* @__PURE__ */ new Map();
  for (const quote of quotes) {
    const day = quote.date ?? "";
    const held = last.get(keyOf2(quote));
    if (day <= date && (!held || day > (held.date ?? ""))) last.set(keyOf2(quote), quote);
  }
  return last;
}

// lib/market/exchange-rates.ts
function ratesOn(rates, date) {
  const perUsd = /* @__PURE__ */ new Map([["USD", ONE]]);
  const quoted = rates.filter((rate) => rate.perUsd !== void 0);
  for (const [currency, rate] of lastQuotes(quoted, (quote) => quote.currency, date)) {
    if (rate.perUsd !== void 0) perUsd.set(currency, exact(rate.perUsd));
  }
  return (currency) => perUsd.get(currency) ?? perUsd.get(majorCurrency(currency) ?? "")?.mul(100n);
}
var WEAK = new Set(
  "KRW JPY IDR VND INR TWD THB PHP HKD CNY CNH MYR SEK NOK DKK CZK HUF ISK MXN CLP COP ZAR EGP AED SAR QAR PKR RUB".split(
    " "
  )
);

// lib/engine/screens/reclassification.ts
function reclassification(rulebook, review) {
  const clause = rulebook.screens.find((rule) => rule.screen === "icb-subsector")?.reclassificationClause;
  const { cutOff } = reviewDates(rulebook, review);
  const memberCutOff = rulebook.assumptions.reclassification === "through-next-review" ? reviewDates(rulebook, adjacentReview(rulebook, review, -1)).cutOff : cutOff;
  return (line, wasMember) => {
    if (clause === void 0 || line.reclassifiedOn === void 0) return null;
    const deadline = wasMember ? memberCutOff : cutOff;
    const late = line.reclassifiedOn > deadline;
    const evidence = {
      rule: "reclassification",
      clause,
      outcome: late ? "applied" : "not-applied",
      measured: line.reclassifiedOn,
      test: "above",
      threshold: deadline,
      unit: "date",
      assumption: "reclassification"
    };
    const earlier = { ...line, icb: line.previousIcb ?? line.icb, trbc: line.previousTrbc ?? line.trbc };
    return { line: late ? earlier : line, evidence: [evidence] };
  };
}

// lib/engine/lines/country-exception.ts
function countryException({ rulebook, input }) {
  const exceptions = (rulebook.valuation?.exceptions ?? []).map((exception) => {
    const lines = input.securities.lines.filter(({ isin }) => isin === exception.isin).sort((a, b) => compareIds(a.id, b.id));
    const local = lines.find(({ listedIn }) => listedIn === exception.country) ?? lines.find(({ currency }) => currency === exception.currency);
    return { ...exception, used: local ?? (lines.length === 1 ? lines[0] : void 0) };
  });
  return (line) => {
    const exception = exceptions.find(({ isin }) => isin === line.isin);
    if (!exception) return null;
    const { country, currency, clause, name, used } = exception;
    const chosen = used?.id === line.id;
    const tested = {
      outcome: passIf(chosen),
      measured: line.currency,
      test: "one-of",
      threshold: currency,
      unit: "text"
    };
    return {
      line: chosen ? { ...line, country, listedIn: line.currency === currency ? country : line.listedIn } : line,
      evidence: [{ rule: "exception", clause, about: name, ...tested }]
    };
  };
}

// lib/engine/lines/holders-float.ts
function holdersFloat({ rulebook, input, dates }) {
  const rule = rulebook.investability?.holders;
  if (!rule || !input.holders) return () => null;
  const stakes = groupBy(
    input.holders.toSorted((a, b) => compareIds(a.holder, b.holder)),
    ({ id }) => id
  );
  const restrictedBefore = new Set(input.handover?.restricted?.map(({ id, holder }) => `${id}
${holder}`));
  const judge = ({ id, holder, type, stake, lockedUntil = "", wasRestricted }) => {
    const always = rule.restricted.includes(type) || lockedUntil >= dates.cutOff;
    const ifLarge = !always && rule.restrictedIfLarge.includes(type);
    const threshold = wasRestricted ?? restrictedBefore.has(`${id}
${holder}`) ? rule.releasedBelow : rule.largeAt;
    return {
      rule: "restricted-holding",
      clause: rule.clause,
      about: holder,
      outcome: always || ifLarge && exact(stake).gte(exact(threshold)) ? "applied" : "not-applied",
      measured: stake,
      test: "at-least",
      threshold: ifLarge ? threshold : null,
      unit: "fraction"
    };
  };
  return (line) => {
    const evidence = stakes.get(line.id)?.map(judge);
    if (!evidence) return null;
    const restricted = sum(
      evidence.flatMap(({ outcome, measured }) => outcome === "applied" ? exact(measured ?? 0) : [])
    );
    return { line: { ...line, freeFloat: toDecimal(ONE.sub(restricted)) }, evidence };
  };
}

// lib/engine/lines/inherited-places.ts
function inheritedPlaces({ rulebook, input, dates }, members) {
  const { lines } = input.securities;
  const places = /* @__PURE__ */ new Map();
  const inherit = (id, member, clause, about) => {
    const from = {
      outcome: "applied",
      measured: member.id,
      test: "present",
      threshold: null,
      unit: "text"
    };
    if (!members.has(id))
      places.set(id, { member, evidence: { rule: "inherited-place", clause, about, ...from } });
  };
  const liquidity2 = findScreen(rulebook, "liquidity");
  for (const { id, previousId } of lines) {
    const member = previousId !== void 0 && members.get(previousId);
    if (liquidity2 && member)
      inherit(id, member, liquidity2.moveClause ?? liquidity2.memberClause ?? liquidity2.clause, "move");
  }
  const hfcaa2 = findScreen(rulebook, "hfcaa");
  const listed = lines.filter(({ hfcaaListedOn }) => hfcaaListedOn !== void 0);
  if (!hfcaa2 || listed.length === 0) return places;
  const companies = groupBy(lines, ({ company }) => company);
  for (const line of listed) {
    const member = members.get(line.id);
    const local = member && localListingFor(hfcaa2, line, companies.get(line.company) ?? [], dates);
    if (local?.due) inherit(local.line.id, member, hfcaa2.memberClause ?? hfcaa2.clause, "switch");
  }
  return places;
}

// lib/engine/lines/partly-paid.ts
function partlyPaid({ valuation }) {
  const clause = valuation?.partlyPaid;
  return (line) => {
    if (clause === void 0 || line.unpaidCalls === void 0 || line.price === void 0) return null;
    const price = toDecimal(exact(line.price).add(exact(line.unpaidCalls)));
    const paid = {
      outcome: "applied",
      measured: price,
      test: "present",
      threshold: null,
      unit: "number"
    };
    return { line: { ...line, price }, evidence: [{ rule: "partly-paid", clause, ...paid }] };
  };
}

// lib/engine/lines/tracker-stock.ts
function trackerStock({ valuation }) {
  const clause = valuation?.trackerStocks;
  return (line) => {
    if (clause === void 0 || line.trackedInterest === void 0) return null;
    const interest = exact(line.trackedInterest);
    const shares = line.shares && toDecimal(exact(line.shares).div(interest));
    const freeFloat = line.freeFloat && toDecimal(exact(line.freeFloat).mul(interest));
    const imputed = {
      outcome: "applied",
      measured: shares ?? null,
      test: "present",
      threshold: null,
      unit: "number"
    };
    return {
      line: { ...line, company: line.id, shares, freeFloat },
      evidence: [{ rule: "tracker-stock", clause, ...imputed }]
    };
  };
}

// lib/engine/lines/prepare-lines.ts
function prepareLines(context) {
  const { input, rulebook, dates } = context;
  const members = new Map(input.members?.map((member) => [member.id, member]));
  const steps = [
    restateByRulings(input, members),
    reclassification(rulebook, input.review),
    countryException(context),
    holdersFloat(context),
    trackerStock(rulebook),
    partlyPaid(rulebook),
    (line) => rulebook.assumptions.joinedLines === "by-line" ? { line: { ...line, company: line.id }, evidence: [] } : null
  ];
  const deletions2 = new Map(input.handover?.deletions?.map(({ id, ...deletion }) => [id, deletion]));
  const inherited = inheritedPlaces(context, members);
  const rateOf = ratesOn(input.rates ?? [], dates.cutOff);
  const clause = rankingClause(rulebook);
  const companies = /* @__PURE__ */ new Map();
  return input.securities.lines.toSorted((a, b) => compareIds(a.id, b.id)).map((given) => {
    const member = members.get(given.id);
    const heir = inherited.get(given.id);
    const standing = member ?? heir?.member;
    let line = given;
    const restated = heir ? [heir.evidence] : [];
    for (const step of steps) {
      const changed = step(line, member !== void 0);
      line = changed?.line ?? line;
      if (changed) restated.push(...changed.evidence);
    }
    const { investability, evidence: investable } = investabilityOf(line, standing, context);
    const { value, evidence } = valueLine(line, rateOf(line.currency), investability, clause);
    const siblings = companies.get(line.company) ?? [];
    const deletion = latestDeletion(line, deletions2.get(line.id));
    const prepared = {
      line,
      member,
      standing,
      deletion,
      value,
      siblings,
      restated,
      valued: [evidence, ...investable]
    };
    siblings.push(prepared);
    companies.set(line.company, siblings);
    return prepared;
  });
}
function investableCapOf({ fullCap, investability }) {
  return fullCap.mul(investability);
}
function latestDeletion({ deletedOn, deletedFor = "other" }, carried) {
  return deletedOn !== void 0 && deletedOn >= (carried?.on ?? "") ? { on: deletedOn, reason: deletedFor } : carried;
}
function valueLine(line, perUsd, investability, clause) {
  const base = { rule: "market-data", clause, test: "present", threshold: null, unit: "usd" };
  if (line.price === void 0 || line.shares === void 0 || !perUsd) {
    const needs = line.price === void 0 ? "price" : line.shares === void 0 ? "shares" : "fx";
    return { value: null, evidence: { ...base, outcome: "unknown", measured: null, needs } };
  }
  const price = exact(line.price);
  const shares = exact(line.shares);
  const fullCap = price.mul(shares).div(perUsd);
  return {
    value: investability && { price, shares, perUsd, investability, fullCap },
    evidence: Object.assign(base, { outcome: "pass", measured: toDecimal(fullCap, 2) })
  };
}
function rankingClause({ selection, valuation }) {
  switch (selection.method) {
    case "rank-buffer":
      return selection.clauses.enter;
    case "coverage":
      return selection.clauses.buffer;
    case "size-segments":
      return valuation?.everyListedLine ?? selection.clauses.ranking;
    case "nominated":
      return selection.clauses.chosen;
    default:
      return selection.clause;
  }
}

// lib/engine/screens/minimum-free-float.ts
function minimumFreeFloat(rule, context) {
  return (line, { value }) => {
    const threshold = rule.byCountry?.[placeOf(context.rulebook, line)] ?? rule.above;
    const test = { test: "above", threshold, unit: "fraction" };
    const float = freeFloatOf(line, context);
    if (!float) return { ...test, ...lacking("free_float", context) };
    const measured = judged(test, float.gt(exact(threshold)), toDecimal(float));
    const level = measured.outcome === "fail" && rule.unlessTimesInclusion && context.inclusionLevel(line)?.mul(exact(rule.unlessTimesInclusion));
    if (!level || !value) return measured;
    const spared = investableCapOf(value).gt(level);
    return [
      spared ? { ...measured, outcome: "not-applied" } : measured,
      {
        about: "exception for size",
        outcome: spared ? "applied" : "not-applied",
        measured: toDecimal(investableCapOf(value), 2),
        test: "above",
        threshold: toDecimal(level, 2),
        unit: "usd"
      }
    ];
  };
}

// lib/engine/screens/nationality.ts
function nationality({ rulebook }) {
  const countries = countriesOf(rulebook);
  const test = {
    test: "one-of",
    threshold: countries.length > 15 ? null : countries.join(";"),
    unit: "country"
  };
  return ({ country }) => judged(test, countries.includes(country), country);
}

// lib/engine/screens/re-entry-bar.ts
function reEntryBar({ reasons }, { dates }) {
  return (_, { deletion, standing }) => {
    const bar = deletion && !standing && (reasons[deletion.reason] ?? reasons.any);
    if (!deletion || !bar) return null;
    const threshold = monthsAfter(deletion.on, bar.months);
    return {
      clause: bar.clause,
      outcome: passIf(dates.effective >= threshold),
      measured: dates.effective,
      test: "at-least",
      threshold,
      unit: "date"
    };
  };
}

// lib/engine/screens/receipt-only.ts
function receiptOnly({ except }) {
  return ({ securityType: securityType2, country, listedIn }, { siblings }) => {
    if (securityType2 !== "dr" || except[country]?.includes(listedIn)) return null;
    const hasShares = siblings.some(({ line }) => line.securityType !== "dr");
    return {
      outcome: passIf(hasShares),
      measured: String(hasShares),
      test: "equals",
      threshold: "true",
      unit: "flag"
    };
  };
}

// lib/market/line.ts
var SECURITY_TYPES = [
  "ordinary",
  "preferred",
  "convertible",
  "loan_stock",
  "dr",
  "fund",
  "partnership",
  "china_a"
];

// lib/engine/screens/security-type.ts
function securityType({ allowed, also, clauses }, { rulebook }) {
  const known = /* @__PURE__ */ new Map();
  return (line) => {
    const country = placeOf(rulebook, line);
    const kinds = known.get(country) ?? SECURITY_TYPES.filter((kind) => allowed.includes(kind) || also?.[kind]?.includes(country));
    known.set(country, kinds);
    const passed = kinds.includes(line.securityType);
    const clause = passed ? void 0 : clauses?.[line.securityType];
    const tested = {
      outcome: passIf(passed),
      measured: line.securityType,
      test: "one-of",
      threshold: kinds.join(";"),
      unit: "text"
    };
    return clause ? { ...tested, clause } : tested;
  };
}

// lib/engine/screens/trading-days.ts
function tradingDays(rule, { trading, dates, assumptions }) {
  const yearBefore = dayNumber(monthsAfter(dates.cutOff, -12));
  const test = { test: "below", unit: "days" };
  const known = /* @__PURE__ */ new Map();
  const standardDays = ({ days }, country) => {
    const isStandard = (weekday) => weekday !== SATURDAY && (weekday !== SUNDAY || rule.sundayMarkets?.includes(country) === true);
    const slots = known.get(country) ?? days.flatMap((day, slot) => day > yearBefore && isStandard(weekdayOf(day)) ? slot : []);
    known.set(country, slots);
    return slots;
  };
  return (line) => {
    if (!trading) return { ...test, threshold: String(rule.missed), ...untested("volumes") };
    const { market, volumes } = trading.recordOf(line);
    const slots = standardDays(market, line.listedIn);
    const open = slots.length;
    let available = 0;
    let missed = 0;
    let unrecorded = 0;
    for (const slot of slots) {
      const volume = volumes[slot] ?? UNLISTED;
      if (volume === NO_ROW) unrecorded++;
      if (volume === UNLISTED || volume === NO_ROW && assumptions.missingVolume === "leave-out") continue;
      available++;
      if (volume <= 0) missed++;
    }
    if (available === 0) return null;
    const threshold = Math.floor((rule.missed * available + open - 1) / open);
    const measurement = judged(
      { test: "below", unit: "days", threshold: String(threshold) },
      missed < threshold,
      String(missed)
    );
    if (unrecorded > 0) measurement.assumption = "missingVolume";
    return measurement;
  };
}

// lib/engine/screens/trbc-activity.ts
function trbcActivity({ activities }, context) {
  const neededEverywhere = context.assumptions.missingTrbc === "every-subsector";
  return ({ icb, trbc }) => {
    const allowed = icb === void 0 ? void 0 : activities[icb];
    if (!allowed && !neededEverywhere && trbc !== void 0) return null;
    const test = allowed ? { test: "one-of", threshold: Object.keys(allowed).sort().join(";"), unit: "code" } : { test: "present", threshold: null, unit: "code", assumption: "missingTrbc" };
    if (!allowed && !neededEverywhere) return { ...test, outcome: "not-applied", measured: null };
    if (!context.hasColumn("trbc")) return { ...test, ...lacking("trbc", context) };
    const passed = trbc !== void 0 && (!allowed || Object.hasOwn(allowed, trbc));
    return judged(test, passed, trbc ?? null);
  };
}

// lib/engine/screens/underlying-index.ts
function underlyingIndex(rule, { source, hasColumn, rulebook }) {
  const test = { test: "one-of", threshold: rule.index, unit: "text" };
  const indicesOf = ({ line }) => (source ? source.get(line.id) : line)?.underlying ?? [];
  const receiptsStandIn = rulebook.screens.some(({ screen }) => screen === "depositary-receipt");
  return (line, prepared) => {
    if (prepared.restated.some(({ rule: restated, outcome }) => restated === "exception" && outcome === "pass"))
      return null;
    if (!source && !hasColumn("underlying")) return { ...test, ...untested("underlying") };
    const lines = receiptsStandIn && line.securityType === "dr" ? prepared.siblings : [prepared];
    const indices = [...new Set(lines.flatMap(indicesOf))];
    return judged(test, indices.includes(rule.index), indices.join(";") || null);
  };
}

// lib/engine/screens/voting-rights.ts
function votingRights({ above }, { rulebook }) {
  const test = { test: "above", threshold: above, unit: "fraction" };
  return (line, { siblings }) => {
    if (statusOf(rulebook, line.country) !== "developed") return null;
    const lines = siblings.map((sibling) => sibling.line);
    const given = line.publicVotes ?? lines.find(({ publicVotes }) => publicVotes !== void 0)?.publicVotes;
    const votes = given === void 0 ? countVotes(lines) : exact(given);
    if (!votes) return { ...test, ...untested("public_votes") };
    return judged(test, votes.gt(exact(above)), toDecimal(votes));
  };
}
function countVotes(lines) {
  const counted = [];
  for (const { shares, votesPerShare, freeFloat } of lines.filter(
    ({ securityType: securityType2 }) => securityType2 !== "dr"
  )) {
    if (shares === void 0 || votesPerShare === void 0 || freeFloat === void 0) return null;
    counted.push({ votes: exact(shares).mul(exact(votesPerShare)), float: exact(freeFloat) });
  }
  if (counted.length === 0) return null;
  const unlisted = exact(lines.find(({ unlistedVotes }) => unlistedVotes !== void 0)?.unlistedVotes ?? 0);
  return share(
    sum(counted.map(({ votes, float }) => votes.mul(float))),
    sum(counted.map(({ votes }) => votes)).add(unlisted)
  );
}

// lib/engine/screens/build-screen.ts
function buildScreen(rule, context) {
  switch (rule.screen) {
    case "underlying-index":
      return underlyingIndex(rule, context);
    case "nationality":
      return nationality(context);
    case "listing-country":
      return listingCountry(rule);
    case "market-section":
      return marketSection(rule, context);
    case "security-type":
      return securityType(rule, context);
    case "receipt-only":
      return receiptOnly(rule);
    case "excluded-subsector":
      return excludedSubsector(rule, context);
    case "icb-subsector":
      return icbSubsector(rule, context);
    case "trbc-activity":
      return trbcActivity(rule, context);
    case "minimum-free-float":
      return minimumFreeFloat(rule, context);
    case "voting-rights":
      return votingRights(rule, context);
    case "foreign-headroom":
      return foreignHeadroom(rule, context);
    case "surveillance":
      return flagScreen("surveillance", false, context);
    case "shariah":
      return flagScreen("shariah", true, context);
    case "stock-connect":
      return stockConnect(context);
    case "hfcaa":
      return hfcaa(rule, context);
    case "re-entry-bar":
      return reEntryBar(rule, context);
    case "trading-days":
      return tradingDays(rule, context);
    case "liquidity":
      return liquidity(rule, context);
    case "depositary-receipt":
      return () => null;
  }
}

// lib/engine/screens/depositary-receipt.ts
function chooseReceipts(lines, { rulebook, assumptions }) {
  const rule = findScreen(rulebook, "depositary-receipt");
  const candidates = lines.filter(({ universe }) => !universe.some(fails));
  const shares = candidates.filter(({ line }) => line.securityType !== "dr");
  if (!rule || shares.length === 0) return;
  const zoneOf = ({ line }) => Object.entries(rulebook.timeZones ?? {}).find(
    ([, countries]) => countries.includes(line.listedIn)
  )?.[0] ?? line.listedIn;
  const testOf = ({ screened }) => screened.find(({ rule: name }) => name === "liquidity");
  const isLiquid = (line) => testOf(line)?.outcome !== "fail";
  const depth = (line) => {
    const medians = (testOf(line)?.liquidity?.medians ?? []).flatMap(
      (median) => median === null ? [] : fromFloat(median)
    );
    const scale2 = assumptions.receiptLiquidity === "value-traded" && line.value ? investableCapOf(line.value) : ONE;
    return share(sum(medians), exact(medians.length)).mul(scale2);
  };
  const record = (line, held, about) => {
    const assumed = about === "more liquid" && { assumption: "receiptLiquidity" };
    const tested = {
      outcome: passIf(held),
      measured: String(held),
      test: "equals",
      threshold: "true",
      unit: "flag"
    };
    if (line.reviewed)
      line.screened.push({ rule: "depositary-receipt", clause: rule.clause, about, ...tested, ...assumed });
  };
  const isOwnClass = ({ line }) => findScreen(rulebook, "receipt-only")?.except[line.country]?.includes(line.listedIn) ?? false;
  const liquidShares = shares.filter(isLiquid);
  for (const receipt of candidates.filter(({ line }) => line.securityType === "dr")) {
    const [main] = liquidShares;
    if (main && rule.keptUntilOvertaken && receipt.standing && !receipt.screened.some(fails)) {
      const overtaken = liquidShares.some((line) => depth(line).gt(depth(receipt)));
      record(receipt, !overtaken, "more liquid");
      for (const line of liquidShares.filter(({ standing }) => !standing))
        record(line, overtaken, "more liquid");
    } else if (main) record(receipt, false, "shares are illiquid");
    else if (!isOwnClass(receipt))
      record(
        receipt,
        shares.some((line) => zoneOf(line) === zoneOf(receipt)),
        "same time zone"
      );
  }
}

// lib/engine/screens/high-price.ts
function spareHighPrices(lines, { rulebook, hasColumn }) {
  const rule = findScreen(rulebook, "liquidity")?.highPrice;
  const sound = lines.filter(({ universe, screened }) => ![...universe, ...screened].some(fails));
  if (!rule || sound.length === 0) return;
  for (const { line, standing, value, screened, universe } of lines) {
    const [failure, ...others] = [...universe, ...screened].filter(fails);
    if (failure?.rule !== "liquidity" || others.length > 0 || !value || !standing || standing.segment === "micro")
      continue;
    const price = value.price.div(value.perUsd);
    const dear = price.gt(exact(rule.priceAbove));
    const large = investableCapOf(value).gt(exact(rule.investableCapAbove));
    const base = {
      clause: rule.clause,
      outcome: dear || large ? "applied" : "not-applied",
      test: "above",
      unit: "usd"
    };
    const tests = [
      large && !dear ? {
        ...base,
        rule: "high-price",
        about: "investable cap",
        measured: toDecimal(investableCapOf(value), 2),
        threshold: rule.investableCapAbove
      } : {
        ...base,
        rule: "high-price",
        about: "share price",
        measured: toDecimal(price, 2),
        threshold: rule.priceAbove
      }
    ];
    if (dear || large) {
      const ids = sound.map((other) => other.line.id);
      const converts = ids.includes(line.convertsInto ?? "");
      const known = hasColumn("converts_into");
      tests.push({
        rule: "free-conversion",
        clause: rule.clause,
        test: "one-of",
        threshold: ids.join(";"),
        unit: "text",
        ...known ? { outcome: converts ? "applied" : "not-applied", measured: line.convertsInto ?? null } : untested("converts_into")
      });
      if (converts || !known) screened[screened.indexOf(failure)] = { ...failure, outcome: "not-applied" };
    }
    screened.push(...tests);
  }
}

// lib/engine/since-cut-off.ts
function withJoinedLines(input) {
  const { securities, events } = input;
  const listed = new Set(events?.joined.length ? securities.lines.map(({ id }) => id) : []);
  const joined = events?.joined.flatMap(({ line }) => listed.has(line.id) ? [] : line) ?? [];
  return joined.length > 0 ? { ...input, securities: { ...securities, lines: [...securities.lines, ...joined] } } : input;
}
function screenByEvents({ events }) {
  const test = { rule: "event", measured: "true", test: "equals", threshold: null, unit: "flag" };
  const found = new Map([
    ...(events?.joined ?? []).map(
      ({ line, clause, about }) => [line.id, { ...test, clause, about, outcome: "applied" }]
    ),
    ...(events?.gone ?? []).map(
      ({ id, clause, about }) => [id, { ...test, clause, about, outcome: "fail" }]
    )
  ]);
  return (id) => [found.get(id) ?? []].flat();
}

// lib/engine/assess-lines.ts
function assessLines(prepared, context) {
  const screens = context.rulebook.screens.map((rule) => ({
    rule,
    test: buildScreen(rule, context),
    universal: definesUniverse(rule)
  }));
  const schedule = lineSchedule(context);
  const byEvents = screenByEvents(context.input);
  const lines = prepared.map((subject) => {
    const { reviewed: due, evidence: screened } = schedule(subject);
    const { id } = subject.line;
    const ruled = [...byEvents(id), ...screenByRulings(context.input, id, subject.standing !== void 0)];
    const reviewed = due && !ruled.some(({ outcome }) => outcome === "applied");
    screened.push(...ruled);
    const line = Object.assign(
      { reviewed, universe: [], screened, microLiquidity: void 0 },
      subject
    );
    for (const { rule, test, universal } of screens) {
      if (!reviewed && !universal && !rule.quarterly) continue;
      const clause = (subject.standing && rule.memberClause) ?? rule.clause;
      const measured = test(subject.line, subject);
      if (!measured) continue;
      for (const measurement of Array.isArray(measured) ? measured : [measured]) {
        const evidence = Object.assign({ rule: rule.screen, clause }, measurement);
        if (evidence.rule === "micro-liquidity") line.microLiquidity = evidence;
        else (universal ? line.universe : screened).push(evidence);
      }
    }
    return line;
  });
  for (const company of groupBy(
    lines.filter(({ siblings }) => siblings.length > 1),
    ({ line }) => line.company
  ).values()) {
    spareHighPrices(company, context);
    chooseReceipts(company, context);
  }
  return lines.map(conclude);
}
function conclude(screenedLine) {
  const { line, member, standing, deletion, value, reviewed, microLiquidity, restated, screened, valued } = screenedLine;
  const carried = standing !== void 0 && !reviewed;
  const universe = carried ? screenedLine.universe.map(setAside) : screenedLine.universe;
  const outside = universe.some(fails) || restated.some(fails);
  const gaps = [...outside ? [] : [...universe, ...screened], ...valued].filter(
    ({ outcome }) => outcome === "unknown"
  );
  const inUniverse = !outside && gaps.length === 0;
  const barred = screened.some(
    (evidence) => fails(evidence) && !(evidence.rule === "liquidity" && microLiquidity)
  );
  return {
    line,
    member,
    standing,
    deletion,
    value,
    reviewed,
    microLiquidity,
    gaps,
    inUniverse,
    evidence: [...universe, ...restated, ...screened, ...valued],
    eligible: inUniverse && !barred && (reviewed || carried)
  };
}
function setAside(evidence) {
  return evidence.outcome === "fail" || evidence.outcome === "unknown" ? { ...evidence, outcome: "not-applied" } : evidence;
}

// lib/market/member.ts
var SEGMENTS = ["large", "mid", "small", "micro"];
function isLarger(segment, other) {
  return SEGMENTS.indexOf(segment) < SEGMENTS.indexOf(other);
}
function largestSegment(segments) {
  return SEGMENTS.find((segment) => segments.includes(segment)) ?? null;
}

// lib/engine/group-companies.ts
var EQUITY = ["ordinary", "preferred", "china_a"];
function groupCompanies(lines, members, rulebook) {
  const listed = new Set(lines.map(({ line }) => line.id));
  const present = groupBy(lines, ({ line }) => line.company);
  const absent = groupBy(
    members.filter(({ id }) => !listed.has(id)).sort((a, b) => compareIds(a.id, b.id)),
    ({ id, company }) => company ?? id
  );
  return [.../* @__PURE__ */ new Set([...present.keys(), ...absent.keys()])].sort(compareIds).map((id) => describeCompany(id, present.get(id) ?? [], absent.get(id) ?? [], rulebook));
}
function isValued(line) {
  return line.value !== null;
}
function describeCompany(id, lines, absent, rulebook) {
  const valued = lines.filter(isValued);
  const universe = valued.filter((line) => line.inUniverse);
  const eligible = valued.filter((line) => line.eligible);
  const heldBefore = valued.filter((line) => line.member);
  const holdable = [eligible, heldBefore, universe].find((set) => set.length > 0) ?? valued;
  const counted = universe.length > 0 ? countedLines(valued, rulebook) : valued;
  const listings = rulebook.valuation?.duplicateListings ? new Set(counted.map(({ line }) => line.listedIn)).size : 1;
  const total = (figure2) => sum(counted.map(({ value }) => figure2(value))).div(exact(listings || 1));
  const candidates = holdable.length > 0 ? holdable : lines;
  const main = candidates.find(({ line }) => line.id === id) ?? candidates.find(({ line }) => line.securityType === "ordinary") ?? candidates[0];
  const standings = [...lines.flatMap(({ standing }) => standing ?? []), ...absent];
  return {
    id,
    name: main?.line.name ?? absent[0]?.name ?? id,
    main,
    lines,
    absent,
    holdable,
    inUniverse: universe.length > 0,
    eligible: eligible.length > 0,
    fullCap: total(({ fullCap }) => fullCap),
    investableCap: total(investableCapOf),
    wasMember: absent.length > 0 || lines.some(({ member }) => member),
    incumbent: standings.length > 0,
    previousSegment: largestSegment(standings.map(({ segment }) => segment))
  };
}
function countedLines(valued, { valuation, screens }) {
  const counted = valued.filter(
    ({ inUniverse, line }) => inUniverse || valuation?.everyListedLine && EQUITY.includes(line.securityType)
  );
  const shares = counted.filter(({ line }) => line.securityType !== "dr");
  return shares.length > 0 && screens.some(({ screen }) => screen === "depositary-receipt") ? shares : counted;
}

// lib/engine/review-context.ts
function reviewContext(input) {
  const { rulebook, securities, source, members = [] } = input;
  const columns2 = new Set(securities.columns);
  return {
    input,
    rulebook,
    assumptions: rulebook.assumptions,
    dates: reviewDates(rulebook, input.review),
    launch: members.length === 0 || input.asLaunch === true,
    hasColumn: (column) => columns2.has(column),
    source: source ? new Map(source.map((line) => [line.id, line])) : null
  };
}

// lib/engine/selection/segments/regional-levels.ts
function regionalLevels(lines, rulebook) {
  const { selection, assumptions } = rulebook;
  if (selection.method !== "size-segments") return /* @__PURE__ */ new Map();
  const members = assumptions.regionalLevels === "floors-only" ? [] : lines.filter(({ member }) => member);
  const byRegion = groupBy(members, ({ line }) => regionOf(rulebook, placeOf(rulebook, line))?.id);
  return new Map(
    selection.regions.map(({ id, inclusion, exclusion }) => {
      const valuesIn = (...segments) => (byRegion.get(id) ?? []).flatMap(
        ({ member, value }) => value && member?.segment && segments.includes(member.segment) ? value : []
      );
      const smallCap = sum(valuesIn("small").map(investableCapOf));
      const levels = {
        inclusion: larger(smallCap.mul(exact(inclusion)), exact(selection.floors.inclusion)).reduced(),
        exclusion: larger(smallCap.mul(exact(exclusion)), exact(selection.floors.exclusion)).reduced(),
        allWorldCap: sum(valuesIn("large", "mid").map(({ fullCap }) => fullCap))
      };
      return [id, levels];
    })
  );
}

// lib/engine/screen-review.ts
function screenReview(given) {
  const input = withJoinedLines(withNewIds(given));
  const { rulebook, members = [], volumes } = input;
  const base = reviewContext(input);
  const prepared = prepareLines(base);
  const levels = regionalLevels(prepared, rulebook);
  const context = {
    ...base,
    trading: volumes ? tradingRecords(
      volumes,
      prepared.map(({ line }) => line),
      base.dates.cutOff
    ) : null,
    inclusionLevel: (line) => levels.get(regionOf(rulebook, placeOf(rulebook, line))?.id ?? "")?.inclusion
  };
  const lines = assessLines(prepared, context);
  return { context, lines, companies: groupCompanies(lines, members, rulebook), levels };
}

// lib/engine/selection/constant-count.ts
function restoreCount(placements, { count, clauses }) {
  const size = placements.filter(({ isMember }) => isMember).length;
  const over = size > count;
  const movable = placements.filter(
    (placed) => placed.rank !== null && placed.verdict.kind !== "overridden" && placed.isMember === over
  );
  if (over) movable.reverse();
  const queue = [
    ...movable.filter(({ company }) => company.wasMember === over),
    ...movable.filter(({ company }) => company.wasMember !== over)
  ];
  const launch = placements.every(({ company }) => !company.wasMember);
  const moved = /* @__PURE__ */ new Map();
  queue.slice(0, Math.abs(size - count)).forEach((placed, step) => {
    const clause = clauses.count;
    moved.set(placed, {
      ...placed,
      isMember: !over,
      verdict: {
        kind: over ? "displaced" : launch ? "launched" : "filled",
        clause,
        rank: placed.rank,
        count
      },
      evidence: [
        ...placed.evidence,
        {
          rule: "constant-count",
          clause,
          outcome: "applied",
          measured: String(over ? size - step : size + step),
          test: "equals",
          threshold: String(count),
          unit: "count"
        }
      ]
    });
  });
  return placements.map((placed) => moved.get(placed) ?? placed);
}

// lib/engine/selection/apply-overrides.ts
function applyOverrides(byRules, overrides, rulebook) {
  const { selection } = rulebook;
  const overrideOf = new Map(overrides.map((override) => [override.company, override]));
  const placements = byRules.map(
    (placement) => applyOverride(placement, overrideOf.get(placement.company.id), rulebook)
  );
  return selection.method === "rank-buffer" ? restoreCount(placements, selection) : placements;
}
function applyOverride(placement, override, { selection }) {
  if (!override) return placement;
  const { action, clause } = override;
  const { company } = placement;
  const isMember = action !== "force-out";
  if (isMember && company.holdable.length === 0) return placement;
  const smallest = selection.method === "size-bands" ? selection.bands.at(-1)?.segment : selection.method === "size-segments" ? "micro" : void 0;
  const segment = isMember && smallest ? placement.segment ?? company.previousSegment ?? bandPassed(placement) ?? smallest : null;
  const verdict = { kind: "overridden", clause, action };
  const lines = placement.lines && new Map(
    [...placement.lines].map(([id, place]) => {
      const held = isMember && company.holdable.some(({ line }) => line.id === id);
      return [
        id,
        {
          ...place,
          held,
          segment: held ? segment : null,
          verdict: held || place.held ? verdict : place.verdict
        }
      ];
    })
  );
  return { ...placement, isMember, segment, verdict, lines };
}
function bandPassed({ evidence }) {
  const passed = evidence.findLast(
    ({ rule, outcome }) => (rule === "size-band" || rule === "size-level") && outcome === "pass"
  );
  return passed?.about ?? null;
}

// lib/engine/selection/placement.ts
function heldLines({ company, isMember, lines }) {
  return isMember ? company.holdable.filter(({ line }) => lines?.get(line.id)?.held ?? !lines) : [];
}
function causeAmong(lines) {
  return lines.map(({ evidence, gaps }) => evidence.find(fails) ?? gaps[0]).find((evidence) => evidence !== void 0);
}
function ineligible(evidence) {
  return { kind: "ineligible", clause: evidence.clause, evidence };
}
function excluded(company, { cites }) {
  const cause = causeAmong(company.main ? [company.main, ...company.lines] : []);
  return {
    isMember: false,
    segment: null,
    verdict: cause ? ineligible(cause) : { kind: "absent", clause: cites.universe }
  };
}

// lib/engine/selection/rank-buffer.ts
function placeByRank({ company, rank, evidence }, rule) {
  const { enterAt, exitAt, clauses } = rule;
  const isMember = company.wasMember ? rank < exitAt : rank <= enterAt;
  const tested = { outcome: passIf(isMember), measured: String(rank), unit: "rank" };
  const placed = { company, rank, isMember, segment: null };
  if (company.wasMember) {
    const clause2 = clauses.exit;
    return {
      ...placed,
      verdict: { kind: isMember ? "stayed" : "exited", clause: clause2, rank, exitAt },
      evidence: [
        ...evidence,
        { rule: "exit-rank", clause: clause2, ...tested, test: "below", threshold: String(exitAt) }
      ]
    };
  }
  const clause = clauses.enter;
  return {
    ...placed,
    verdict: { kind: isMember ? "entered" : "stayed-out", clause, rank, enterAt },
    evidence: [
      ...evidence,
      { rule: "entry-rank", clause, ...tested, test: "at-most", threshold: String(enterAt) }
    ]
  };
}

// lib/engine/selection/rank-companies.ts
function rankCompanies(companies, { ties }, clause) {
  const ordered = companies.toSorted(
    (a, b) => b.fullCap.compare(a.fullCap) || (ties === "company-id" ? 0 : b.investableCap.compare(a.investableCap)) || compareIds(a.id, b.id)
  );
  return ordered.map((company, position) => {
    const tied = [ordered[position - 1], ordered[position + 1]].some(
      (other) => other?.fullCap.equals(company.fullCap)
    );
    return { company, rank: position + 1, evidence: tied ? [tieEvidence(company, clause)] : [] };
  });
}
function tieEvidence(company, clause) {
  const fullCap = toDecimal(company.fullCap, 2);
  return {
    rule: "tie",
    clause,
    outcome: "applied",
    measured: fullCap,
    test: "equals",
    threshold: fullCap,
    unit: "usd",
    assumption: "ties"
  };
}

// lib/engine/selection/country-screen.ts
function selectWithCountryScreen(companies, buffer, rule, { rulebook, input }) {
  const countryOf = ({ main }) => main ? placeOf(rulebook, main.line) : "";
  const place = (candidates) => rankCompanies(candidates, rulebook.assumptions, buffer.clauses.enter).map(
    (ranked) => placeByRank(ranked, buffer)
  );
  const eligible = companies.filter((company) => company.eligible);
  const tried = place(eligible);
  const trial = (rulebook.assumptions.countryScreen === "largest-companies" ? tried.slice(0, buffer.count) : restoreCount(tried, buffer).filter(({ isMember }) => isMember)).map(({ company }) => company);
  const investable = (held) => sum(held.flatMap(({ holdable }) => holdable.map(({ value }) => investableCapOf(value))));
  const total = investable(trial);
  const byCountry = groupBy(trial, countryOf);
  const represented = new Set(companies.filter(({ wasMember }) => wasMember).map(countryOf));
  const countries = [.../* @__PURE__ */ new Set([...countriesOf(rulebook), ...eligible.map(countryOf)])].sort().map((country) => {
    const own = byCountry.get(country) ?? [];
    const weight = share(investable(own), total);
    const corrected = rulingsOf(input, "country-status").find((ruling) => ruling.country === country);
    const wasEligible = corrected?.wasEligible ?? represented.has(country);
    const threshold = wasEligible ? rule.stayAt : rule.enterAbove;
    return {
      country,
      weight: toDecimal(weight),
      threshold,
      wasEligible,
      eligible: wasEligible ? weight.gte(exact(threshold)) : weight.gt(exact(threshold)),
      clause: wasEligible ? rule.clauses.stay : rule.clauses.enter,
      trial: own.map(({ id }) => id)
    };
  });
  const outcomes = new Map(countries.map((outcome) => [outcome.country, outcome]));
  const outcomeOf = (company) => outcomes.get(countryOf(company));
  const placements = place(eligible.filter((company) => outcomeOf(company).eligible)).map(
    (placement) => {
      const { company, rank } = placement;
      const outcome = outcomeOf(company);
      const evidence = [evidenceOf(outcome), ...placement.evidence];
      const admitted = represented.size > 0 && !outcome.wasEligible && outcome.trial.includes(company.id);
      if (!admitted || rank === null) return { ...placement, evidence };
      const verdict = {
        kind: "admitted",
        clause: rule.clauses.admitted,
        rank,
        country: outcome.country,
        weight: outcome.weight,
        threshold: outcome.threshold
      };
      return { ...placement, isMember: true, verdict, evidence: [evidenceOf(outcome)] };
    }
  );
  const barred = eligible.filter((company) => !outcomeOf(company).eligible).map((company) => {
    const evidence = evidenceOf(outcomeOf(company));
    return {
      company,
      rank: null,
      isMember: false,
      segment: null,
      verdict: ineligible(evidence),
      evidence: [evidence]
    };
  });
  return { placements: [...placements, ...barred], countries };
}
function evidenceOf({ country, clause, eligible, weight, wasEligible, threshold }) {
  return {
    rule: "country-weight",
    clause,
    about: country,
    outcome: passIf(eligible),
    measured: weight,
    test: wasEligible ? "at-least" : "above",
    threshold,
    unit: "fraction",
    assumption: ["countryScreen", "companyCountry"]
  };
}

// lib/engine/selection/by-region.ts
function companiesByRegion(companies, rulebook) {
  const parts = companies.flatMap((company) => {
    const regionOfLine = ({ line }) => regionOf(rulebook, placeOf(rulebook, line));
    const groups = groupBy(company.lines, regionOfLine);
    if (groups.size <= 1 || rulebook.place !== "listing")
      return [[company.main && regionOfLine(company.main), company]];
    return [...groups].map(([region, lines]) => [region, describeCompany(company.id, lines, [], rulebook)]);
  });
  const grouped = groupBy(parts, ([region]) => region);
  return new Map(
    regionsOf(rulebook).flatMap((region) => {
      const found = grouped.get(region);
      return found ? [[region, found.map(([, company]) => company)]] : [];
    })
  );
}
function notDue(region, clause) {
  return { kind: "not-due", clause, region: region.name };
}
function unplaced(company, region, scheduleClause, rulebook) {
  const waits = causeAmong(company.lines) === void 0 && company.lines.some(({ reviewed }) => !reviewed);
  return waits ? { isMember: false, segment: null, verdict: notDue(region, scheduleClause) } : excluded(company, rulebook);
}
function joinListings(placements, companies) {
  const whole = new Map(companies.map((company) => [company.id, company]));
  const parts = groupBy(placements, ({ company }) => company.id);
  const merit = ({ isMember, company: { wasMember, main } }) => 4 * Number(isMember) + 2 * Number(wasMember) + Number(main?.line.country === main?.line.listedIn);
  return placements.flatMap((placement) => {
    const own = parts.get(placement.company.id) ?? [];
    const company = whole.get(placement.company.id) ?? placement.company;
    if (company === placement.company) return placement;
    if (own.reduce((lead, part) => merit(part) > merit(lead) ? part : lead) !== placement) return [];
    const lines = own.flatMap(
      (part) => part.company.lines.map((line) => {
        const held = heldLines(part).some((other) => other === line);
        const cause = line.eligible ? void 0 : causeAmong([line]);
        const evidence = part === placement ? [] : part.evidence;
        return [
          line.line.id,
          { held, segment: null, verdict: cause ? ineligible(cause) : part.verdict, evidence }
        ];
      })
    );
    const { fullCap, main } = placement.company;
    return {
      ...placement,
      company: { ...company, fullCap, main, name: placement.company.name },
      lines: new Map(lines)
    };
  });
}

// lib/engine/selection/cumulative.ts
function positionsOf(caps, total, { cumulativePosition }) {
  const countsItself = cumulativePosition !== "before-itself";
  const positions = runningTotals(caps).map((running) => share(running, total));
  return positions.map((through, index) => {
    const before = positions[index - 1] ?? ZERO;
    const figure2 = toDecimal(countsItself ? through : before);
    const straddles = (limit) => through.gt(exact(limit)) && before.lt(exact(limit));
    const within = (limit) => index === 0 || (countsItself ? through.lte(exact(limit)) : before.lt(exact(limit)));
    return {
      figure: figure2,
      within,
      test: (limit, clause, about) => ({
        rule: "size-band",
        clause,
        outcome: passIf(within(limit)),
        measured: figure2,
        test: countsItself ? "at-most" : "below",
        threshold: limit,
        unit: "fraction",
        ...about && { about },
        ...straddles(limit) && { assumption: "cumulativePosition" }
      })
    };
  });
}

// lib/engine/selection/coverage.ts
function selectByCoverage(companies, rule, context) {
  const parts = companiesByRegion(companies, context.rulebook);
  const regions = rule.regions.flatMap((region) => {
    const own = parts.get(region);
    return own ? { region, own, placements: placeRegion(own, region, rule, context) } : [];
  });
  return {
    placements: joinListings(
      regions.flatMap(({ placements }) => placements),
      companies
    ),
    regions: regions.map(({ region, own }) => ({
      id: region.id,
      name: region.name,
      due: dueIn(region, context),
      fullCap: toDecimal(sum(own.filter(({ inUniverse }) => inUniverse).map(({ fullCap }) => fullCap)), 2)
    })),
    findings: regions.flatMap(({ placements }) => distortions(placements, rule))
  };
}
function placeRegion(companies, region, rule, context) {
  const { rulebook, assumptions, launch } = context;
  const { clauses } = rule;
  const due = dueIn(region, context);
  const ranked = rankCompanies(
    due === "none" ? [] : companies.filter(({ inUniverse }) => inUniverse),
    assumptions,
    clauses.buffer
  );
  const caps = ranked.map(({ company }) => company.fullCap);
  const positions = positionsOf(caps, sum(caps), assumptions);
  const scheduleClause = due === "none" ? clauses.schedule : clauses.newIssues;
  const untested2 = (company) => {
    if (!company.eligible) return unplaced(company, region, scheduleClause, rulebook);
    return due !== "full" && company.incumbent ? { isMember: true, segment: null, verdict: notDue(region, scheduleClause) } : null;
  };
  const placed = ranked.map(({ company, rank, evidence }, index) => {
    const { figure: position, test } = positions[index];
    const base = { company, rank, evidence, region: region.id, position };
    const settled = untested2(company);
    if (settled) return { ...base, ...settled };
    const line = company.incumbent ? "stay" : launch ? "launch" : "enter";
    const clause = line === "launch" ? clauses.launch : clauses.buffer;
    const tested = test(rule[line], clause);
    const verdict = {
      kind: "covered",
      clause,
      region: region.name,
      position,
      limit: rule[line],
      line
    };
    return {
      ...base,
      isMember: tested.outcome === "pass",
      segment: null,
      verdict,
      evidence: [...evidence, tested]
    };
  });
  const seen = new Set(ranked.map(({ company }) => company));
  const others = companies.filter((company) => !seen.has(company));
  return [
    ...placed,
    ...others.map((company) => ({
      company,
      rank: null,
      evidence: [],
      region: region.id,
      ...untested2(company) ?? unplaced(company, region, scheduleClause, rulebook)
    }))
  ];
}
function distortions(placements, { stay, clauses: { secondaryListing: clause } }) {
  const ranked = placements.filter(({ rank }) => rank !== null).map(({ company }) => company);
  const total = sum(ranked.map(({ fullCap }) => fullCap));
  return ranked.flatMap(({ id, name, main, eligible, fullCap }) => {
    const part = share(fullCap, total);
    if (!clause || eligible || !main?.reviewed || main.line.country === main.line.listedIn || part.lt(ONE.sub(exact(stay))))
      return [];
    return [
      {
        kind: "distorting-listing",
        severity: "note",
        clause,
        line: main.line.id,
        company: id,
        name,
        part: toDecimal(part)
      }
    ];
  });
}

// lib/engine/selection/nominated.ts
function selectNominated(companies, { exchanges, clauses }, { assumptions }) {
  const eligible = companies.filter((company) => company.eligible);
  const sentList = new Set(
    eligible.flatMap(({ holdable }) => holdable.filter(({ line }) => line.nominated)).map(({ line }) => exchangeOf({ exchanges }, line))
  );
  const placements = rankCompanies(eligible, assumptions, clauses.chosen).map(
    ({ company, rank }) => {
      const lines = company.holdable.map(({ line, member }) => {
        const exchange = exchangeOf({ exchanges }, line);
        const listed = sentList.has(exchange);
        const held2 = exchange !== void 0 && (listed ? line.nominated === true : member !== void 0);
        const verdict = {
          kind: "nominated",
          clause: clauses.chosen,
          exchange: exchange?.name ?? line.listedIn,
          chosen: listed ? held2 : null
        };
        return [line.id, { held: held2, segment: null, verdict, evidence: [] }];
      });
      const [, lead] = lines.find(([, { held: held2 }]) => held2) ?? lines[0];
      return {
        company,
        rank,
        isMember: lead.held,
        segment: null,
        verdict: lead.verdict,
        evidence: [],
        lines: new Map(lines)
      };
    }
  );
  const held = placements.flatMap(
    ({ company, lines }) => company.holdable.filter(({ line }) => lines?.get(line.id)?.held)
  );
  const byExchange = groupBy(held, ({ line }) => exchangeOf({ exchanges }, line));
  const findings = exchanges.flatMap((exchange) => {
    const chosen = new Set(byExchange.get(exchange)?.map(({ line }) => line.company)).size;
    const { name, count } = exchange;
    return chosen === count ? [] : [{ kind: "exchange-count", severity: "note", clause: clauses.count, exchange: name, chosen, count }];
  });
  return { placements, findings };
}
function exchangeOf({ exchanges }, { listedIn, market = "" }) {
  return exchanges.find(
    ({ country, sections }) => country === listedIn && (sections?.map(foldSection).includes(foldSection(market)) ?? true)
  );
}

// lib/engine/selection/segments/company-band.ts
var BANDS = ["large", "mid", "small"];
function companyBand({ previousSegment: previous, fullCap }, test, allWorldCap, rule) {
  const found = { band: null, limit: rule.small.enter, missed: null, evidence: [] };
  for (const band of BANDS) {
    const stays = previous !== null && !isLarger(band, previous);
    found.limit = rule[band][stays ? "stay" : "enter"];
    const size = test(band, found.limit);
    found.evidence.push(size);
    if (fails(size)) continue;
    const needsWeight = !stays && allWorldCap.gt(ZERO) && (band === "mid" || band === "large" && previous === null);
    if (needsWeight && !found.missed) {
      const weight = fullCap.div(allWorldCap);
      const tested = {
        rule: "minimum-weight",
        clause: rule.clauses[previous ? "stay" : "enter"],
        outcome: passIf(weight.gt(exact(rule.minimumWeight))),
        measured: toDecimal(weight),
        test: "above",
        threshold: rule.minimumWeight,
        unit: "fraction",
        assumption: "regionalLevels"
      };
      found.evidence.push(tested);
      if (fails(tested)) found.missed = tested;
    }
    if (!needsWeight || !found.missed) return { ...found, band };
  }
  return found;
}

// lib/engine/selection/segments/line-segment.ts
function lineSegment(line, company, setting) {
  const { rule, inclusion, exclusion } = setting;
  const from = line.standing?.segment ?? null;
  const clause = rule.clauses[from ? "stay" : "enter"];
  const investable = investableCapOf(line.value);
  const evidence = [];
  const place = (segment, missed) => {
    const { position, limit } = company;
    const screenedOut = !segment && missed?.liquidity;
    const sized = {
      kind: "sized",
      clause,
      position,
      limit,
      segment,
      from,
      missed,
      investableCap: toDecimal(investable, 2)
    };
    return { held: segment !== null, segment, evidence, verdict: screenedOut ? ineligible(missed) : sized };
  };
  const frozen = line.evidence.find(({ rule: name, outcome }) => name === "hfcaa" && outcome === "applied");
  if (frozen && from)
    return {
      held: true,
      segment: from,
      evidence,
      verdict: { kind: "frozen", clause: frozen.clause, segment: from }
    };
  const section = sectionLimit(line, company.band, rule);
  if (section.evidence) evidence.push(section.evidence);
  const band = BANDS.find(
    (open) => company.band && !isLarger(open, company.band) && section.open.includes(open)
  );
  let obstacle = line.evidence.find((tested) => tested.rule === "liquidity" && fails(tested)) ?? null;
  if (band && !obstacle) {
    const level = from && from !== "micro" ? levelTest("exclusion-level", rule.clauses.levels, investable, "at-least", exclusion) : levelTest("inclusion-level", rule.clauses.levels, investable, "above", inclusion);
    evidence.push(Object.assign({}, level, { assumption: "regionalLevels" }));
    if (!fails(level)) return place(band, band === company.band ? company.missed : section.evidence);
    obstacle = level;
  }
  if (!section.open.includes("micro")) return place(null, obstacle ?? section.evidence);
  const micro = microTests(line, investable, company.test, setting);
  evidence.push(...micro);
  const failure = micro.find(fails);
  if (!failure) return place("micro", band ? obstacle : null);
  return place(null, failure.rule === "micro-position" ? obstacle ?? section.evidence ?? failure : failure);
}
function microTests(line, investable, test, setting) {
  const { rule, inclusion, assumptions } = setting;
  const stays = line.standing?.segment === "micro";
  const clause = rule.clauses[stays ? "stay" : "enter"];
  const size = stays ? levelTest("micro-size", clause, investable, "at-least", setting.microExit) : levelTest("micro-size", clause, investable, "above", setting.microEntry);
  const liquidity2 = line.microLiquidity ? [line.microLiquidity] : [];
  if (stays && assumptions.microExit === "size-only") return [size, ...liquidity2];
  const underLevel = stays ? investable.lte(inclusion) : investable.lt(inclusion);
  const inside = underLevel ? test("beyond", rule.micro.beyond) : test("small", rule.small.enter);
  const position = {
    ...inside,
    rule: "micro-position",
    clause,
    about: void 0,
    outcome: passIf(fails(inside)),
    test: inside.unit === "usd" ? "below" : "above",
    ...stays && { assumption: "microExit" }
  };
  return [position, size, ...liquidity2];
}
function levelTest(rule, clause, investable, test, level) {
  const outcome = passIf(test === "above" ? investable.gt(level) : investable.gte(level));
  return {
    rule,
    clause,
    outcome,
    measured: toDecimal(investable, 2),
    test,
    threshold: toDecimal(level, 2),
    unit: "usd"
  };
}
function sectionLimit({ line }, band, rule) {
  const limits = Object.entries(rule.sectionLimits?.[line.listedIn] ?? {});
  const [about, open] = limits.find(([section]) => foldSection(section) === foldSection(line.market ?? "")) ?? [];
  if (!open) return { open: SEGMENTS, evidence: null };
  const tested = {
    outcome: "applied",
    measured: band ?? "micro",
    test: "one-of",
    threshold: open.join(";"),
    unit: "text"
  };
  return { open, evidence: { rule: "section-limit", clause: rule.clauses.sections, about, ...tested } };
}

// lib/engine/selection/segments/rank-region.ts
function rankRegion(companies, rule, assumptions) {
  const order = rankCompanies(
    companies.filter(({ inUniverse }) => inUniverse),
    assumptions,
    rule.clauses.ranking
  );
  const fullCap = sum(order.map(({ company }) => company.fullCap));
  const most = fullCap.mul(exact(rule.rankingCap));
  const caps = order.map(({ company }) => company.fullCap.gt(most) ? most : company.fullCap);
  const inRegion = positionsOf(caps, sum(caps), assumptions);
  const indexUniverse = sum(caps.filter((_, index) => inRegion[index]?.within(rule.indexUniverse)));
  const positions = positionsOf(caps, indexUniverse, assumptions);
  const ranked = order.map((placed, index) => {
    const measured = toDecimal(placed.company.fullCap, 2);
    const capped = caps[index] === most ? [
      {
        rule: "ranking-cap",
        clause: rule.clauses.rankingCap,
        outcome: "applied",
        measured,
        test: "at-most",
        threshold: toDecimal(most, 2),
        unit: "usd"
      }
    ] : [];
    return { ...placed, evidence: [...capped, ...placed.evidence], position: positions[index] };
  });
  const smallestWithin = (limit) => {
    const company = ranked.findLast(({ position }) => position.within(limit))?.company;
    return company ? toDecimal(company.fullCap, 2) : "0";
  };
  const entry = {
    large: smallestWithin(rule.large.enter),
    mid: smallestWithin(rule.mid.enter),
    beyond: smallestWithin(rule.micro.beyond),
    small: smallestWithin(rule.small.enter)
  };
  return { ranked, fullCap, indexUniverse, entry };
}

// lib/engine/selection/segments/size-segments.ts
var MICRO = "micro";
function selectBySegments(companies, rule, context, levels) {
  const { rulebook, assumptions, input } = context;
  const factors = new Map(input.adjustments?.map(({ index, factor }) => [index, exact(factor)]));
  const micro = factors.get(MICRO) ?? exact(1);
  const parts = companiesByRegion(companies, rulebook);
  const selected = {
    placements: [],
    regions: [],
    findings: unknownAdjustments(rule, context),
    notTested: []
  };
  for (const region of rule.regions) {
    const [own, regional] = [parts.get(region), levels.get(region.id)];
    if (!own || !regional) continue;
    const due = dueIn(region, context);
    const setting = {
      ...regional,
      rule,
      assumptions,
      microEntry: exact(rule.micro.enterAbove).mul(micro),
      microExit: exact(rule.micro.stayAt).mul(micro)
    };
    const ranking = rankRegion(own, rule, assumptions);
    const factor = factors.get(region.id);
    const earlier = due === "full" ? void 0 : input.handover?.levels?.find((carried) => carried.region === region.id);
    const moved = earlier && factor && scale(earlier, factor);
    if (earlier && !factor && selected.notTested.length === 0)
      selected.notTested.push({ clause: rule.clauses.ranking, needs: "adjustments" });
    const placed = ranking.ranked.map(
      (ranked) => placeCompany(ranked, region, due === "full", moved, setting, context)
    );
    const outside = own.filter(({ inUniverse }) => !inUniverse);
    selected.placements = selected.placements.concat(
      placed,
      outside.map((company) => ({
        company,
        rank: null,
        evidence: [],
        region: region.id,
        ...unplaced(company, region, rule.clauses.schedule, rulebook)
      }))
    );
    const published2 = due === "full" ? scale(ranking.entry, factor ?? exact(1)) : moved ?? ranking.entry;
    selected.regions.push({
      id: region.id,
      name: region.name,
      due,
      fullCap: toDecimal(ranking.fullCap, 2),
      levels: describeLevels(
        ranking,
        moved,
        published2,
        (due === "full" || moved) && factor ? toDecimal(factor) : null,
        setting,
        context
      )
    });
  }
  return selected;
}
function placeCompany({ company, rank, evidence, position }, region, full, moved, setting, { rulebook }) {
  const { rule } = setting;
  const base = { company, rank, region: region.id, position: position.figure };
  if (!company.eligible)
    return { ...base, evidence, ...unplaced(company, region, rule.clauses.newIssues, rulebook) };
  const test = (line, limit) => {
    if (!moved) return position.test(limit, rule.clauses.ranking, line);
    const outcome = passIf(company.fullCap.gte(exact(moved[line])));
    return {
      rule: "size-level",
      clause: rule.clauses.ranking,
      about: line,
      outcome,
      measured: toDecimal(company.fullCap, 2),
      test: "at-least",
      threshold: moved[line],
      unit: "usd"
    };
  };
  const { previousSegment: previous } = company;
  const keepsBand = !full && previous !== null && (previous !== "micro" || company.holdable.every(({ reviewed }) => !reviewed));
  const band = keepsBand ? {
    band: previous === "micro" ? null : previous,
    limit: rule[previous === "micro" ? "small" : previous].stay,
    missed: null,
    evidence: []
  } : companyBand(company, test, setting.allWorldCap, rule);
  const waits = notDue(region, rule.clauses.newIssues);
  const lines = company.lines.map((line) => {
    const held = company.holdable.find((other) => other === line);
    if (held?.reviewed)
      return [
        line.line.id,
        lineSegment(
          held,
          { band: band.band, limit: band.limit, missed: band.missed, position: position.figure, test },
          setting
        )
      ];
    const cause = held ? void 0 : causeAmong([line]);
    const ruled = line.evidence.find(({ rule: name }) => name === "held-back");
    return [
      line.line.id,
      {
        held: held !== void 0,
        segment: held?.standing?.segment ?? null,
        evidence: [],
        verdict: cause ? ineligible(cause) : ruled ? { kind: "held-back", clause: ruled.clause } : waits
      }
    ];
  });
  const segment = largestSegment(lines.map(([, place]) => place.segment));
  const places = new Map(lines);
  const candidates = [...company.lines.filter(({ standing }) => standing), ...company.holdable].flatMap(
    ({ line }) => places.get(line.id) ?? []
  );
  const lead = candidates.find((place) => place.segment === segment);
  return {
    company,
    rank,
    region: region.id,
    position: position.figure,
    isMember: lead.held,
    segment,
    verdict: lead.verdict,
    evidence: [...evidence, ...band.evidence],
    lines: places
  };
}
function describeLevels(ranking, moved, published2, factor, { rule, inclusion, exclusion, allWorldCap, microEntry, microExit }, { rulebook }) {
  const usd = (figure2) => toDecimal(figure2, 2);
  const times = findScreen(rulebook, "minimum-free-float")?.unlessTimesInclusion;
  return {
    indexUniverse: usd(ranking.indexUniverse),
    allWorldCap: usd(allWorldCap),
    inclusion: usd(inclusion),
    exclusion: usd(exclusion),
    microEntry: usd(microEntry),
    microExit: usd(microExit),
    entry: moved ?? ranking.entry,
    fastEntry: {
      factor,
      largeLevel: published2.large,
      midLevel: published2.mid,
      fullCap: usd(exact(published2.mid).mul(exact(rule.fastEntry.fullCap))),
      investableCap: usd(exact(published2.mid).mul(exact(rule.fastEntry.investableCap))),
      lowFloat: times === void 0 ? null : usd(inclusion.mul(exact(times)))
    }
  };
}
function scale({ large, mid, beyond, small }, factor) {
  const by = (level) => toDecimal(exact(level).mul(factor), 2);
  return { large: by(large), mid: by(mid), beyond: by(beyond), small: by(small) };
}
function unknownAdjustments({ regions, clauses }, { input }) {
  const known = [...regions.map(({ id }) => id), MICRO];
  return (input.adjustments ?? []).filter(({ index }) => !known.includes(index)).map(({ index }) => ({
    kind: "unknown-adjustment",
    severity: "blocking",
    clause: clauses.ranking,
    index,
    known
  }));
}

// lib/engine/selection/size-bands.ts
function placeInBands(ranked, { bands, clause }, assumptions) {
  const caps = ranked.map(({ company }) => company.fullCap);
  const positions = positionsOf(caps, sum(caps), assumptions);
  return ranked.map(({ company, rank, evidence: earlier }, index) => {
    const { figure: position, test } = positions[index];
    const previous = company.previousSegment ?? (company.wasMember ? bands.at(-1)?.segment : void 0);
    const evidence = [...earlier];
    let limit = "0";
    const band = bands.find(({ segment: segment2, enter, stay }) => {
      limit = previous && !isLarger(segment2, previous) ? stay : enter;
      const tested = test(limit, clause, segment2);
      evidence.push(tested);
      return tested.outcome === "pass";
    });
    const segment = band?.segment ?? null;
    const verdict = { kind: "banded", clause, position, limit, segment };
    return { company, rank, isMember: band !== void 0, segment, verdict, evidence, position };
  });
}

// lib/engine/selection/select-companies.ts
function placeByRules(companies, context, levels) {
  const selected = byMethod(companies, context, levels);
  const placed = new Map(selected.placements.map((placement) => [placement.company.id, placement]));
  const unranked = companies.map(
    (company) => placed.get(company.id) ?? {
      company,
      rank: null,
      evidence: [],
      ...excluded(company, context.rulebook)
    }
  ).filter(({ rank }) => rank === null);
  const ranked = selected.placements.filter(({ rank }) => rank !== null);
  return { ...selected, placements: [...ranked, ...unranked].map(citeEvent) };
}
function byMethod(companies, context, levels) {
  const { rulebook, assumptions } = context;
  const { selection } = rulebook;
  const eligible = companies.filter((company) => company.eligible);
  switch (selection.method) {
    case "rank-buffer":
      if (selection.countryScreen)
        return selectWithCountryScreen(companies, selection, selection.countryScreen, context);
      return {
        placements: rankCompanies(eligible, assumptions, selection.clauses.enter).map(
          (ranked) => placeByRank(ranked, selection)
        )
      };
    case "size-bands": {
      const ranked = rankCompanies(
        companies.filter(({ inUniverse }) => inUniverse),
        assumptions,
        selection.clause
      );
      return {
        placements: placeInBands(ranked, selection, assumptions).map(
          (placement) => placement.company.eligible ? placement : { ...placement, ...excluded(placement.company, rulebook) }
        )
      };
    }
    case "coverage":
      return selectByCoverage(companies, selection, context);
    case "size-segments":
      return selectBySegments(companies, selection, context, levels);
    case "nominated":
      return selectNominated(companies, selection, rulebook);
    case "every-eligible": {
      const verdict = { kind: "eligible", clause: selection.clause };
      return {
        placements: rankCompanies(eligible, assumptions, selection.clause).map((ranked) => ({
          ...ranked,
          isMember: true,
          segment: null,
          verdict
        }))
      };
    }
  }
}
function citeEvent(placement) {
  const joined = placement.verdict.kind === "not-due" && placement.company.main?.evidence.find(({ rule, outcome }) => rule === "event" && outcome === "applied");
  if (!joined) return placement;
  const verdict = { kind: "joined", clause: joined.clause };
  return {
    ...placement,
    verdict,
    lines: placement.lines && new Map([...placement.lines].map(([id, place]) => [id, { ...place, verdict }]))
  };
}

// lib/market/corporate-action.ts
function applyAction(action, holding) {
  const lapses = action.type === "rights" && exact(action.amount ?? 0).gte(holding.price);
  return lapses ? holding : adjustHolding(action, holding);
}
function adjustHolding(action, { price, shares }) {
  const ratio = exact(action.ratio ?? 1);
  const amount = exact(action.amount ?? 0);
  switch (action.type) {
    case "split":
      return { price: price.div(ratio), shares: shares.mul(ratio) };
    case "capital_repayment":
      return { price: price.sub(amount), shares };
    case "rights":
      return { price: price.add(ratio.sub(ONE).mul(amount)).div(ratio), shares: shares.mul(ratio) };
  }
}

// lib/engine/weighting/price-lines.ts
function linePricer(input, dates) {
  const clauses = input.rulebook.capping?.clauses;
  const cappingDate = dates.capping;
  const settled = new Set(input.events?.adjustments);
  const adjust = (holding, action) => action.type === "shares" ? { price: holding.price, shares: exact(action.shares) } : (settled.has(action) ? adjustHolding : applyAction)(action, holding);
  const recorded = groupBy(input.events?.adjustments ?? [], ({ id }) => id);
  if (!clauses || !cappingDate)
    return (line) => {
      const own = recorded.get(line.line.id) ?? [];
      return priced(line, own.reduce(adjust, line.value), lastAction(own) ?? dates.cutOff, line.value.perUsd);
    };
  const quoted = input.cappingPrices?.filter(({ price }) => price !== void 0);
  const quotes = lastQuotes(quoted ?? [], ({ id }) => id, cappingDate);
  const rateOf = ratesOn(input.rates ?? [], quoted ? cappingDate : dates.cutOff);
  const isRecorded = ({ id, exDate, type }) => recorded.get(id)?.some((other) => other.exDate === exDate && other.type === type) ?? false;
  const actions = [
    ...(input.actions ?? []).filter((action) => !isRecorded(action)),
    ...input.events?.adjustments ?? []
  ].filter(({ exDate }) => exDate > dates.cutOff && exDate <= dates.effective).sort(
    (a, b) => compareIds(a.exDate, b.exDate) || Number(a.type === "shares") - Number(b.type === "shares") || compareIds(a.type, b.type)
  );
  return (source) => {
    const { line, value } = source;
    const quote = quotes.get(line.id);
    const priceDate = quote ? quote.date ?? cappingDate : dates.cutOff;
    const own = actions.filter(({ id }) => id === line.id);
    const inTime = (action) => action.exDate <= cappingDate || action.announcedOn <= cappingDate;
    const calls = exact((input.rulebook.valuation?.partlyPaid && line.unpaidCalls) ?? 0);
    const atQuote = own.filter(({ exDate }) => exDate <= priceDate).reduce(adjust, value);
    const holding = own.filter((action) => action.exDate > priceDate && inTime(action)).reduce(adjust, {
      price: quote?.price ? exact(quote.price).add(calls) : atQuote.price,
      shares: atQuote.shares
    });
    const about = { clause: clauses.prices, line: line.id, company: line.company, name: line.name };
    const findings = [];
    if (quoted && !quote)
      findings.push({ kind: "no-capping-price", severity: "blocking", ...about, date: cappingDate });
    if (quote && priceDate < cappingDate) {
      findings.push({ kind: "early-capping-price", severity: "acknowledge", ...about, date: priceDate });
    }
    if (holding.price.lte(ZERO))
      findings.push({ kind: "worthless-after-action", severity: "blocking", ...about });
    const late = (recorded.get(line.id) ?? []).filter((action) => !inTime(action));
    const ahead = lastAction((recorded.get(line.id) ?? []).filter(({ exDate }) => exDate > priceDate));
    const evidence = own.filter(({ type }) => type !== "shares").map((action) => ({
      rule: "corporate-action",
      clause: action.exDate <= cappingDate ? clauses.prices : inTime(action) ? clauses.actions : clauses.lateActions,
      outcome: inTime(action) ? "applied" : "not-applied",
      measured: action.announcedOn,
      test: "at-most",
      threshold: cappingDate,
      unit: "date"
    }));
    return {
      ...priced(source, holding, priceDate, rateOf(line.currency) ?? value.perUsd),
      evidence,
      findings,
      ...ahead && { effective: { ...late.reduce(adjust, holding), priceDate: ahead } }
    };
  };
}
function lastAction(adjustments) {
  return adjustments.findLast(({ type }) => type !== "shares")?.exDate;
}
function priced(source, { price, shares }, priceDate, perUsd) {
  return {
    source,
    price,
    shares,
    priceDate,
    perUsd,
    fullCap: price.mul(shares).div(perUsd),
    evidence: [],
    findings: []
  };
}

// lib/engine/weighting/holdings.ts
function holdings(lines, { input, rulebook, dates }) {
  const price = linePricer(input, dates);
  const hold = (id, own, termsOf) => {
    const listings = own.length > 1 && rulebook.valuation?.duplicateListings ? new Set(own.map(({ line }) => line.listedIn)).size : 1;
    const held = own.map((line) => {
      const priced2 = price(line);
      const {
        investability = line.value.investability.div(exact(listings)),
        segment = null,
        fixedFactor
      } = termsOf(line);
      const investableCap = priced2.fullCap.mul(investability);
      return { id: line.line.id, priced: priced2, investability, investableCap, listings, segment, fixedFactor };
    });
    return { id, lines: held, investableCap: sum(held.map(({ investableCap }) => investableCap)) };
  };
  const members = groupBy(
    lines.filter(isValued).filter(({ member }) => member),
    ({ line }) => line.company
  );
  return {
    before: [...members].map(
      ([id, own]) => hold(id, own, ({ member }) => ({
        investability: member?.investability === void 0 ? void 0 : exact(member.investability),
        fixedFactor: member?.cappingFactor === void 0 ? void 0 : exact(member.cappingFactor)
      }))
    ),
    after: (placement) => hold(placement.company.id, heldLines(placement), ({ line }) => ({
      segment: placement.lines?.get(line.id)?.segment ?? placement.segment
    }))
  };
}

// lib/engine/weighting/turnover.ts
var DOUBT3 = 1e-12;
function turnoverFrom(before) {
  const earlier = new Map(before.lines.map(({ held, indexCap }) => [held.id, indexCap]));
  return (after) => {
    const rising = { before: [], after: [] };
    const [wasTotal, isTotal] = [before.total.approximate(), after.total.approximate()];
    const rises = (was, is) => {
      const from = was.approximate() / wasTotal;
      const to = is.approximate() / isTotal;
      return Math.abs(to - from) > Math.abs(to + from) * DOUBT3 ? to > from : share(is, after.total).gt(share(was, before.total));
    };
    for (const { held, indexCap } of after.lines) {
      const was = earlier.get(held.id);
      if (was && !rises(was, indexCap)) continue;
      rising.after.push(indexCap);
      if (was) rising.before.push(was);
    }
    const bought = share(sum(rising.after), after.total).sub(share(sum(rising.before), before.total));
    const gained = share(after.total, after.total).sub(share(before.total, before.total));
    return bought.sub(gained.div(2n));
  };
}

// lib/engine/weighting/company-cap.ts
function capCompanies(caps, limit, total) {
  if (limit.mul(exact(caps.size)).lt(total)) return null;
  const [ids, values] = [[...caps.keys()], [...caps.values()]];
  const sizes = new Float64Array(values.length);
  for (let place = 0; place < values.length; place++) sizes[place] = values[place].approximate();
  const capAt = (place) => values[place];
  const factors = /* @__PURE__ */ new Map();
  const rounds = [];
  let [freeCap, remaining, held] = [sum(values), total, 0];
  for (; ; ) {
    const multiplier = remaining.div(freeCap);
    const bar = limit.div(multiplier);
    const near = bar.approximate() * (1 - 1e-9);
    const over = [];
    for (let place = 0; place < sizes.length; place++)
      if (sizes[place] >= near && capAt(place).gt(bar)) over.push(place);
    if (over.length === 0) {
      const level = bar.reduced();
      for (const round of rounds)
        for (const place of round.over) factors.set(ids[place], level.div(capAt(place)));
      return {
        factors,
        weights: () => new Map([...caps].map(([id, cap]) => [id, factors.has(id) ? limit : cap.mul(multiplier)])),
        rounds: () => rounds.map((round) => ({
          over: round.over.toSorted((a, b) => capAt(b).compare(capAt(a))).map((place) => ({
            company: ids[place],
            weight: toDecimal(capAt(place).mul(round.multiplier))
          })),
          held: round.held,
          remaining: toDecimal(round.remaining)
        }))
      };
    }
    for (const place of over) sizes[place] = -1;
    held += over.length;
    freeCap = freeCap.sub(sum(over.map(capAt)));
    remaining = total.sub(limit.mul(exact(held)));
    rounds.push({ over, multiplier, held, remaining });
  }
}
function factored(cap, factor) {
  if (factor === ONE) return cap;
  return factor.d === 1n ? cap.mul(factor) : cap.mul(factor).reduced();
}

// lib/engine/weighting/largest-limit.ts
function exceedsLargestLimit(caps, weights, { count, total }) {
  const largest = bySize(caps).slice(0, count);
  return sum(largest.map(([id]) => weights.get(id) ?? ZERO)).gt(exact(total));
}
function limitLargest(caps, companyCap, { count, total }) {
  const ordered = bySize(caps);
  const largest = capCompanies(new Map(ordered.slice(0, count)), companyCap, exact(total));
  const others = capCompanies(new Map(ordered.slice(count)), companyCap, ONE.sub(exact(total)));
  return largest && others && new Map([...largest.weights(), ...others.weights()]);
}
function bySize(caps) {
  return [...caps].sort(([, a], [, b]) => b.compare(a));
}

// lib/engine/weighting/capping-factors.ts
function cappingFactors(investableCaps, { capping, assumptions }) {
  const none = { method: "company", rounds: () => [], factors: /* @__PURE__ */ new Map() };
  if (!capping) return none;
  const caps = new Map([...investableCaps].filter(([, cap2]) => cap2.gt(ZERO)));
  if (caps.size === 0) return none;
  const cap = exact(capping.company);
  const capped = capCompanies(caps, cap, ONE);
  if (capped) {
    const { weights, rounds, factors: factors2 } = capped;
    if (!capping.largest || !exceedsLargestLimit(caps, weights(), capping.largest)) {
      return { method: "company", rounds, factors: factors2 };
    }
    const limited = limitLargest(caps, cap, capping.largest);
    if (limited) return { method: "largest", rounds, factors: factorsFor(limited, caps) };
  }
  const equal = new Map([...caps.keys()].map((id) => [id, ONE]));
  const factors = assumptions.tooFewToCap === "uncapped" ? /* @__PURE__ */ new Map() : factorsFor(equal, caps);
  return { method: "too-few", rounds: none.rounds, factors };
}
function factorsFor(weights, caps) {
  const ratios = [...caps].map(([id, cap]) => [id, (weights.get(id) ?? ZERO).div(cap)]);
  const highest = ratios.reduce((top, [, ratio]) => ratio.gt(top) ? ratio : top, ZERO);
  return new Map(
    ratios.map(([id, ratio]) => [id, ratio.equals(highest) ? ONE : ratio.div(highest).reduced()])
  );
}

// lib/engine/weighting/weigh-lines.ts
function weighLines(holdings2, rulebook) {
  const capping = cappingFactors(
    new Map(rulebook.capping ? holdings2.map(({ id, investableCap }) => [id, investableCap]) : []),
    rulebook
  );
  const lines = [];
  const companies = holdings2.map((company) => {
    const shared = capping.factors.get(company.id) ?? ONE;
    const own = company.lines.map((held) => {
      const { fixedFactor, investableCap } = held;
      const indexCap = fixedFactor ? investableCap.mul(fixedFactor) : factored(investableCap, shared);
      return { held, factor: fixedFactor ?? shared, indexCap, weight: "0" };
    });
    for (const line of own) lines.push(line);
    return { held: company, lines: own, weight: "0" };
  });
  const total = sum(lines.map(({ indexCap }) => indexCap));
  const weightOf = sharesOf(total);
  for (const company of companies) {
    for (const line of company.lines) line.weight = weightOf(line.indexCap);
    company.weight = company.lines.length > 1 ? weightOf(sum(company.lines.map(({ indexCap }) => indexCap))) : company.lines[0]?.weight ?? "0";
  }
  return { companies, lines, total, capping };
}

// lib/engine/run-review.ts
function runReview(input) {
  return concludeReview(screenReview(input))(input.overrides);
}
function concludeReview({ context, lines, companies, levels }) {
  const { input, rulebook, dates } = context;
  const selected = placeByRules(companies, context, levels);
  const { regions, countries } = selected;
  const holds = holdings(lines, context);
  const before = weighLines(holds.before, rulebook);
  const [reportCompany, reportConstituent] = [companyReporter(before, rulebook), constituentReporter(input)];
  const settle = (placement) => {
    const held = holds.after(placement);
    return {
      placement,
      held,
      outcome: reportCompany(placement, held),
      constituents: held.lines.map(reportConstituent)
    };
  };
  const byRules = selected.placements.map(settle);
  const notTested = collectNotTested(lines, selected, rulebook);
  const findings = findingsCollector(context, lines, selected);
  const handover = handoverFrom(input, dates, lines, regions);
  const turnover = before.lines.length > 0 ? turnoverFrom(before) : null;
  return (overrides = []) => {
    const placements = applyOverrides(selected.placements, overrides, rulebook);
    const settled = placements.map(
      (placement, position) => byRules[position]?.placement === placement ? byRules[position] : settle(placement)
    );
    const after = weighLines(
      settled.map(({ held }) => held),
      rulebook
    );
    return {
      index: rulebook.id,
      review: input.review,
      dates,
      companies: withWeights(
        settled.map(({ outcome }) => outcome),
        after,
        rulebook
      ),
      lines: reportConstituents(
        settled.map(({ constituents }) => constituents),
        after
      ),
      capping: rulebook.capping && reportCapping(after, input.cappingPrices === void 0),
      turnover: turnover && toDecimal(turnover(after)),
      previousWeightsEstimated: rulebook.capping !== null && before.lines.some(({ held }) => !held.fixedFactor),
      notTested,
      findings: findings(overrides, placements, after),
      regions,
      countries,
      reserve: reserveList(placements, rulebook),
      handover: handover(after)
    };
  };
}
function reserveList(placements, { selection }) {
  if (selection.method !== "rank-buffer" || !selection.reserve) return void 0;
  return placements.filter(({ rank, isMember, verdict }) => rank !== null && !isMember && verdict.kind !== "overridden").slice(0, selection.reserve.count).map(({ company }) => company.id);
}

// lib/exports/sheet.ts
function reviewSheet(source, rows, own, later = []) {
  const { result, status, revisionHash } = source;
  const columns2 = [
    ...own,
    { name: "effective_date", type: "date", width: 14, value: () => result.dates.effective },
    { name: "index", type: "text", width: 20, value: () => result.index },
    { name: "review", type: "text", width: 9, value: () => result.review },
    { name: "status", type: "text", width: 8, value: () => status },
    { name: "revision", type: "text", width: 16, value: () => revisionHash },
    ...later
  ];
  return { columns: columns2, rows: rows.map((row) => columns2.map(({ value }) => value(row))) };
}

// lib/exports/constituent-sheet.ts
var WEIGHT_FORMAT = "0.000000%";
function published(figure2) {
  return toDecimal(exact(figure2), 12);
}
function constituentSheet(source) {
  return reviewSheet(
    source,
    source.result.lines,
    [
      { name: "id", type: "text", width: 12, value: (line) => line.id },
      { name: "company", type: "text", width: 12, value: (line) => line.company },
      { name: "isin", type: "text", width: 15, value: (line) => line.isin },
      { name: "sedol", type: "text", width: 10, value: (line) => line.sedol },
      { name: "name", type: "text", width: 32, value: (line) => line.name },
      { name: "country", type: "text", width: 9, value: (line) => line.country },
      { name: "currency", type: "text", width: 10, value: (line) => line.currency },
      {
        name: "price",
        type: "number",
        width: 14,
        format: "#,##0.00####",
        value: (line) => published(line.price)
      },
      { name: "price_date", type: "date", width: 12, value: (line) => line.priceDate },
      { name: "per_usd", type: "number", width: 12, value: (line) => published(line.perUsd) },
      { name: "shares", type: "number", width: 17, format: "#,##0", value: (line) => published(line.shares) },
      {
        name: "investability",
        type: "number",
        width: 13,
        format: "0.0000",
        value: (line) => published(line.investability)
      },
      {
        name: "capping_factor",
        type: "number",
        width: 16,
        format: "0.000000000",
        value: (line) => published(line.cappingFactor)
      },
      {
        name: "weight",
        type: "number",
        width: 13,
        format: WEIGHT_FORMAT,
        value: (line) => published(line.weight)
      }
    ],
    [
      { name: "segment", type: "text", width: 9, value: (line) => line.segment ?? null },
      { name: "listed_in", type: "text", width: 9, value: (line) => line.listedIn ?? null },
      { name: "icb", type: "text", width: 10, value: (line) => line.icb ?? null }
    ]
  );
}

// lib/market/panel.ts
var columns = /* @__PURE__ */ new WeakMap();
function columnOf(panel, key) {
  let known = columns.get(panel);
  if (!known) columns.set(panel, known = new Map(panel.keys.map((name, column) => [name, column])));
  return known.get(key);
}
function lastFigure(panels, key, day) {
  let after = 0;
  for (let end = panels.length; after < end; ) {
    const middle = after + end >> 1;
    if ((panels[middle]?.days[0] ?? Infinity) > day) end = middle;
    else after = middle + 1;
  }
  for (let position = after - 1; position >= 0; position--) {
    const panel = panels[position];
    const column = columnOf(panel, key);
    if (column === void 0) continue;
    for (let row = panel.days.length - 1; row >= 0; row--) {
      const on = panel.days[row];
      const value = panel.values[row * panel.keys.length + column];
      if (on <= day && !Number.isNaN(value)) return { value, day: on };
    }
  }
  return void 0;
}
function lastRate(panels, currency, day) {
  if (currency === "USD") return { value: 1, day };
  const own = lastFigure(panels, currency, day);
  const code = majorCurrency(currency);
  const major = code === void 0 ? void 0 : lastFigure(panels, code, day);
  if (!major || own && own.day >= major.day) return own;
  return { value: Number((major.value * 100).toPrecision(15)), day: major.day };
}

// lib/levels/series.ts
var VARIANTS = ["capital", "total", "net"];
var CURRENCIES = ["USD", "EUR", "GBP", "JPY", "CNY"];
var BASES = [
  "USD",
  "local",
  ...CURRENCIES.slice(1),
  ...CURRENCIES.map((currency) => `${currency}-hedged`)
];
var MEASURES = [
  ...BASES.flatMap((basis) => VARIANTS.map((variant) => `${variant} ${basis}`)),
  "divisor"
];
var keyOf = (part, measure) => `${part} ${measure}`;

// lib/exports/index-level-sheets.ts
var figure = (value) => value === void 0 ? null : toDecimal(fromFloat(value), 30);
function sheetOf(source, rows, own) {
  const columns2 = [
    ...own,
    { name: "index", type: "text", width: 20, value: () => source.index },
    { name: "sub_index", type: "text", width: 16, value: () => source.subIndex },
    { name: "version", type: "number", width: 8, value: () => String(source.version) },
    { name: "status", type: "text", width: 13, value: () => source.superseded ? "SUPERSEDED" : "FINAL" }
  ];
  return { columns: columns2, rows: rows.map((row) => columns2.map(({ value }) => value(row))) };
}
function valuationSheet(source, date, { level, divisor, lines }) {
  const text = (name, width, value) => ({
    name,
    type: "text",
    width,
    value
  });
  const number = (name, value, format) => ({
    name,
    type: "number",
    width: 18,
    format,
    value: (row) => figure(value(row))
  });
  return sheetOf(
    source,
    lines.toSorted((a, b) => b.value - a.value),
    [
      { name: "date", type: "date", width: 12, value: () => date },
      text("id", 12, ({ line }) => line.id),
      text("name", 32, ({ line }) => line.name),
      text("isin", 14, ({ line }) => line.isin),
      text("sedol", 10, ({ line }) => line.sedol),
      text("country", 8, ({ line }) => line.country),
      text("currency", 9, ({ line }) => line.currency),
      number("price", ({ price }) => price),
      { name: "price_date", type: "date", width: 12, value: ({ priceDate }) => priceDate },
      text("price_status", 14, ({ status }) => status),
      number("adjusted_previous_close", ({ openPrice }) => openPrice),
      number("dividend", ({ dividend }) => dividend),
      number("per_usd", ({ perUsd }) => perUsd),
      number("shares", ({ line }) => Number(line.shares), "#,##0"),
      number("investability", ({ investability }) => investability),
      number("capping_factor", ({ cappingFactor }) => cappingFactor),
      number("market_value_usd", ({ value }) => value, "#,##0.00"),
      number("weight", ({ value }) => value / divisor / level, "0.000000%"),
      number("divisor", () => divisor, "#,##0.000000"),
      number("level", () => level, "#,##0.000000")
    ]
  );
}

// lib/exports/write-csv.ts
var import_papaparse = __toESM(require_papaparse());
var FORMULA_START = /^[=+\-@\t\r]/;
function csvText({ columns: columns2, rows }) {
  const guarded = rows.map(
    (row) => row.map(
      (cell, position) => cell && columns2[position]?.type === "text" && FORMULA_START.test(cell) ? `'${cell}` : cell
    )
  );
  const quotes = (cell) => typeof cell === "string" && /[;\t]/.test(cell);
  return `${import_papaparse.default.unparse([columns2.map(({ name }) => name), ...guarded], { quotes })}\r
`;
}

// lib/market/pack-floats.ts
function unpackFloats(bytes) {
  const end = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const header = JSON.parse(new TextDecoder().decode(bytes.subarray(4, end)));
  return { ...header, values: new Float64Array(new Uint8Array(bytes.subarray(end)).buffer) };
}

// lib/governance/daily-data/daily-store.ts
var DAILY_FILES = ["prices", "fx", "dividends", "forwards"];
var DAILY_KINDS = [...DAILY_FILES, "withholding"];
function readPanel({ blobs }, { hash }) {
  return blobs.decoded(hash, unpackFloats);
}
async function readPanels(workspace, months, until) {
  const panels = [];
  for (const month of Object.keys(months).sort())
    if (!until || month <= until) panels.push(await readPanel(workspace, months[month]));
  return panels;
}

// lib/market/icb.ts
var ICB_LEVELS = { industry: 2, supersector: 4, sector: 6 };
var NAMES = {
  "10": "Technology",
  "1010": "Technology",
  "101010": "Software and Computer Services",
  "101020": "Technology Hardware and Equipment",
  "15": "Telecommunications",
  "1510": "Telecommunications",
  "151010": "Telecommunications Equipment",
  "151020": "Telecommunications Service Providers",
  "20": "Health Care",
  "2010": "Health Care",
  "201010": "Health Care Providers",
  "201020": "Medical Equipment and Services",
  "201030": "Pharmaceuticals and Biotechnology",
  "30": "Financials",
  "3010": "Banks",
  "301010": "Banks",
  "3020": "Financial Services",
  "302010": "Finance and Credit Services",
  "302020": "Investment Banking and Brokerage Services",
  "302030": "Mortgage Real Estate Investment Trusts",
  "302040": "Closed End Investments",
  "302050": "Open End and Miscellaneous Investment Vehicles",
  "3030": "Insurance",
  "303010": "Life Insurance",
  "303020": "Non-life Insurance",
  "35": "Real Estate",
  "3510": "Real Estate",
  "351010": "Real Estate Investment and Services",
  "351020": "Real Estate Investment Trusts",
  "40": "Consumer Discretionary",
  "4010": "Automobiles and Parts",
  "401010": "Automobiles and Parts",
  "4020": "Consumer Products and Services",
  "402010": "Consumer Services",
  "402020": "Household Goods and Home Construction",
  "402030": "Leisure Goods",
  "402040": "Personal Goods",
  "4030": "Media",
  "403010": "Media",
  "4040": "Retail",
  "404010": "Retailers",
  "4050": "Travel and Leisure",
  "405010": "Travel and Leisure",
  "45": "Consumer Staples",
  "4510": "Food, Beverage and Tobacco",
  "451010": "Beverages",
  "451020": "Food Producers",
  "451030": "Tobacco",
  "4520": "Personal Care, Drug and Grocery Stores",
  "452010": "Personal Care, Drug and Grocery Stores",
  "50": "Industrials",
  "5010": "Construction and Materials",
  "501010": "Construction and Materials",
  "5020": "Industrial Goods and Services",
  "502010": "Aerospace and Defense",
  "502020": "Electronic and Electrical Equipment",
  "502030": "General Industrials",
  "502040": "Industrial Engineering",
  "502050": "Industrial Support Services",
  "502060": "Industrial Transportation",
  "55": "Basic Materials",
  "5510": "Basic Resources",
  "551010": "Industrial Materials",
  "551020": "Industrial Metals and Mining",
  "551030": "Precious Metals and Mining",
  "5520": "Chemicals",
  "552010": "Chemicals",
  "60": "Energy",
  "6010": "Energy",
  "601010": "Oil, Gas and Coal",
  "601020": "Alternative Energy",
  "65": "Utilities",
  "6510": "Utilities",
  "651010": "Electricity",
  "651020": "Gas, Water and Multi-utilities",
  "651030": "Waste and Disposal Services"
};
function icbCodes(level) {
  return Object.keys(NAMES).filter((code) => code.length === ICB_LEVELS[level]).sort();
}
function withinIcb(subsector, code) {
  return subsector?.length === 8 && subsector.startsWith(code);
}

// lib/engine/sub-indices/cut-index.ts
function namedPart({ subIndices }, id) {
  return subIndices?.named?.find((part) => part.id === id);
}
function linesIn(lines, cut, rulebook) {
  const base = namedPart(rulebook, cut.base);
  const among = (lists, value) => lists.every((list) => !list?.length || list.includes(value ?? ""));
  const open = /* @__PURE__ */ new Map();
  const isOpen = (country) => {
    const known = open.get(country);
    if (known !== void 0) return known;
    const inside = among([cut.country], country) && among([base?.regions, cut.region], regionOf(rulebook, country)?.id) && among([base?.statuses, cut.status], statusOf(rulebook, country)) && !cut.exCountry?.includes(country);
    open.set(country, inside);
    return inside;
  };
  const segments = [base?.segments];
  return lines.filter(
    (line) => isOpen(placeOf(rulebook, line)) && among(segments, line.segment) && (!cut.icb?.length || cut.icb.some((code) => withinIcb(line.icb, code))) && !cut.exIcb?.some((code) => withinIcb(line.icb, code))
  );
}

// lib/engine/sub-indices/standard-cuts.ts
function standardCuts(rulebook) {
  const { named = [], by = [] } = rulebook.subIndices ?? {};
  const along = (dimension) => {
    const [key, values] = dimension === "region" ? ["region", regionsOf(rulebook).map(({ id }) => id)] : dimension === "status" ? ["status", MARKET_STATUSES] : dimension === "country" ? ["country", countriesOf(rulebook)] : ["icb", icbCodes(dimension)];
    return values.map((value) => ({ id: `${dimension}-${value}`, dimension, cut: { [key]: [value] } }));
  };
  return [
    ...named.map(({ id }) => ({ id, dimension: "named", cut: { base: id } })),
    ...by.flatMap(along)
  ];
}

// lib/governance/remember.ts
function rememberedBy(keyOf2, derive) {
  const known = /* @__PURE__ */ new WeakMap();
  return (given) => {
    const key = keyOf2(given);
    const found = known.get(key) ?? { value: derive(given) };
    known.set(key, found);
    return found.value;
  };
}

// lib/governance/levels/part-rules.ts
var partRules = rememberedBy(
  (rulebook) => rulebook,
  (rulebook) => {
    const cuts = standardCuts(rulebook).map(({ id, cut }) => ({
      cut,
      part: { id, uncapped: namedPart(rulebook, cut.base)?.uncapped ?? false }
    }));
    const known = /* @__PURE__ */ new Map();
    return {
      ownListings: Boolean(rulebook.valuation?.duplicateListings),
      partsOf(line) {
        const kind = `${line.country} ${line.listedIn} ${line.icb} ${line.segment}`;
        const parts = known.get(kind) ?? cuts.filter(({ cut }) => linesIn([line], cut, rulebook).length > 0).map(({ part }) => part);
        known.set(kind, parts);
        return parts;
      }
    };
  }
);

// lib/governance/levels/level-sources.ts
async function readSources(desk, sources) {
  const { inputsHash, base, from } = sources;
  desk.report("Reading the daily data");
  const daily = {};
  for (const kind of DAILY_KINDS) daily[kind] = await readPanels(desk, sources.daily[kind]);
  const { calendars } = await desk.blobs.json(inputsHash);
  return {
    steps: await readSteps(desk, inputsHash),
    daily,
    calendars,
    base,
    from,
    onProgress: (done, of) => desk.report("Going through the history", { done, of, unit: "days" })
  };
}
async function readSteps({ blobs }, inputsHash) {
  const steps = [];
  for (const { lines, rulebook, cause, ...step } of (await blobs.json(inputsHash)).steps)
    steps.push({
      ...step,
      // A cause is stored with the levels, so the order of its keys is part of the hash that a committee votes on.
      cause: { kind: cause.kind, id: cause.id, title: cause.title, clause: cause.clause },
      lines: lines === void 0 ? void 0 : await blobs.json(lines),
      rules: rulebook === void 0 ? void 0 : partRules(await blobs.json(rulebook))
    });
  return steps;
}

// lib/governance/reviews/manifest.ts
function overridesIn(decisions) {
  return decisions.filter((decision) => decision.kind === "override");
}
function rulingsIn(decisions) {
  return decisions.filter((decision) => decision.kind === "ruling");
}
function departuresIn(decisions) {
  return { overrides: overridesIn(decisions), rulings: rulingsIn(decisions).map(({ ruling }) => ruling) };
}

// lib/ledger/sliced-json.ts
var import_promises = require("node:timers/promises");
var NEWLINE = 10;
async function parseSliced(content) {
  if (content.toString("latin1", 0, 3) !== '{\n"') return JSON.parse(content.toString());
  const fields = [];
  let list = null;
  let rested = performance.now();
  for (let start = 2, end; (end = content.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
    const text = content.toString("utf8", start, end);
    const line = text.endsWith(",") ? text.slice(0, -1) : text;
    if (line === "]") list = null;
    else if (list) list.push(...JSON.parse(`[${line}]`));
    else if (line.endsWith(":[")) fields.push([JSON.parse(line.slice(0, -2)), list = []]);
    else fields.push(...Object.entries(JSON.parse(`{${line}}`)));
    if (performance.now() - rested > 4) {
      await (0, import_promises.setImmediate)();
      rested = performance.now();
    }
  }
  return Object.fromEntries(fields);
}

// lib/market/composition.ts
function applyStep(held, { effective, lines, moves }) {
  if (lines) held.clear();
  for (const line of lines ?? []) held.set(line.id, line);
  for (const move of moves) {
    const line = held.get(idOf(move));
    if (move.kind === "add") held.set(move.line.id, line ?? move.line);
    else if (!line) continue;
    else if (move.kind === "delete") held.delete(line.id);
    else if (move.kind === "update") held.set(line.id, { ...line, ...move.figures });
    else {
      const { price, shares } = adjustHolding(move, { price: exact(move.close), shares: exact(line.shares) });
      held.set(line.id, {
        ...line,
        price: toDecimal(price, 10),
        priceDate: effective,
        shares: move.priceOnly ? line.shares : toDecimal(shares, 0)
      });
    }
  }
}
function idOf(move) {
  return move.kind === "add" ? move.line.id : move.id;
}

// lib/levels/basket.ts
var Quotes = class {
  constructor(size) {
    this.size = size;
    const blank = () => new Float64Array(size).fill(NaN);
    [this.price, this.rate, this.openRate] = [blank(), blank(), blank()];
  }
  size;
  /** The last close, adjusted for any event since. */
  price;
  /** Units of the line's currency to the US dollar. */
  rate;
  /** The rate at the previous close. */
  openRate;
  /** Units of the index's own currency to the US dollar. */
  unit = 1;
};
var DUST = 1e-13;
var Basket = class {
  constructor(quotes, base) {
    this.quotes = quotes;
    this.base = base;
    this.units = new Float64Array(quotes.size);
    this.packed = new Float64Array(quotes.size);
  }
  quotes;
  base;
  /** By slot: shares × investability × capping factor. */
  units;
  /** Market value at the last close, after any change since. */
  value = 0;
  /** NaN until its first close. */
  divisor = NaN;
  levels = { capital: NaN, total: NaN, net: NaN };
  /** As if no exchange rate had ever moved. */
  local = this.levels;
  /** The day's dividends in index points, before and after tax. */
  income = { gross: 0, net: 0 };
  /** The level at which it stands while it holds nothing. */
  parked = NaN;
  held = null;
  /** The units of `slots`, side by side: a sub-index holds few lines, and its `units` are mostly zeros. */
  packed;
  isPacked = false;
  get started() {
    return !Number.isNaN(this.divisor);
  }
  /** Rising, so that a sum does not depend on the order in which lines joined. */
  get slots() {
    if (this.held) return this.held;
    const { units } = this;
    const found = new Int32Array(units.length);
    let count = 0;
    for (let slot = 0; slot < units.length; slot++) if (units[slot] !== 0) found[count++] = slot;
    return this.held = found.subarray(0, count);
  }
  hold(slot, units) {
    if (units === 0 !== (this.units[slot] === 0)) this.held = null;
    if (units !== this.units[slot]) this.isPacked = false;
    this.units[slot] = units;
  }
  /** What the holding of a line is worth at so much a share: by default, its price. */
  worth(slot, perShare = this.quotes.price[slot]) {
    const units = this.units[slot];
    return units === 0 ? 0 : units * perShare * this.quotes.unit / this.quotes.rate[slot];
  }
  marketValue() {
    return this.valuations().atClose;
  }
  /** At the latest rates, and at those of the close before. This loop is most of the work, so it does both at once. */
  valuations() {
    const { slots } = this;
    const units = this.pack();
    const { price, rate, openRate, unit } = this.quotes;
    let atClose = 0;
    let atOpenRates = 0;
    for (let at = 0; at < slots.length; at++) {
      const slot = slots[at];
      const own = units[at] * price[slot] * unit;
      atClose += own / rate[slot];
      atOpenRates += own / openRate[slot];
    }
    return { atClose, atOpenRates };
  }
  pack() {
    const { slots, units, packed } = this;
    if (this.isPacked) return packed;
    this.isPacked = true;
    for (let at = 0; at < slots.length; at++) packed[at] = units[slots[at]];
    return packed;
  }
  /** Lets a price stand in for a line's last close. The level bears the difference, which is returned in points. */
  writeDown(slot, price) {
    const loss = this.worth(slot) - this.worth(slot, price);
    const points = loss / this.divisor;
    if (this.value - loss <= this.value * DUST) this.divisor = NaN;
    this.value -= loss;
    return points;
  }
  /** Resets the divisor so that a new market value gives the same level as the old. */
  absorb(after) {
    const from = this.divisor;
    if (this.value === 0) this.divisor = this.started && after > 0 ? after / this.parked : from;
    else if (after === 0) this.parked = this.value / from;
    else this.divisor *= after / this.value;
    this.value = after;
    return { from, to: this.divisor };
  }
  /** Takes a dividend that goes ex today, at the previous close's rate. */
  receive(slot, amount, withholding) {
    const points = this.worth(slot, amount) / this.divisor;
    this.income.gross += points;
    this.income.net += points * (1 - withholding);
  }
  /** Values it at the day's quotes. False if it holds nothing and has not moved, so that the day has no level. */
  close() {
    const { levels: last, income } = this;
    this.income = { gross: 0, net: 0 };
    const { atClose, atOpenRates } = this.valuations();
    this.value = atClose;
    if (!this.started) {
      if (this.value === 0) return false;
      this.divisor = this.value / this.base;
      this.levels = this.local = { capital: this.base, total: this.base, net: this.base };
      return true;
    }
    const empty = this.value === 0;
    if (empty && Math.abs(this.parked / last.capital - 1) < DUST) return false;
    const chain = (from, level2) => ({
      capital: from.capital * level2 / last.capital,
      total: from.total * level2 / (last.capital - income.gross),
      net: from.net * level2 / (last.capital - income.net)
    });
    const level = empty ? this.parked : this.value / this.divisor;
    this.local = chain(this.local, empty ? level : atOpenRates / this.divisor);
    this.levels = { ...chain(last, level), capital: level };
    return true;
  }
};

// lib/levels/position.ts
var Incalculable = class extends Error {
};
function applyEvent(position, { type, ratio: written = "1", amount: perShare = "0", exDate }) {
  const [ratio, amount] = [Number(written), Number(perShare)];
  switch (type) {
    case "delete":
      position.units = 0;
      return true;
    case "capital_repayment":
      if (amount >= position.price)
        throw new Incalculable(
          `the repayment of ${perShare} by ${position.id} on ${exDate} is not less than its previous close, ${position.price}`
        );
      position.price -= amount;
      return true;
    case "rights":
      if (amount >= position.price) return false;
      position.price = (position.price + (ratio - 1) * amount) / ratio;
      break;
    case "split":
    case "consolidation":
    case "scrip":
      position.price /= ratio;
      break;
    case "shares":
      break;
  }
  position.units *= ratio;
  return true;
}
function checkDividend(id, date, amount, close) {
  if (Number(amount) >= close)
    throw new Incalculable(
      `the dividend of ${amount} by ${id} on ${date} is not less than its previous close, ${close}`
    );
}

// lib/levels/slot-groups.ts
var SlotGroups = class {
  groups = /* @__PURE__ */ new Map();
  keys = [];
  /** With no key, the slot is in no group. */
  set(slot, key) {
    const before = this.keys[slot];
    if (before === key) return;
    this.keys[slot] = key;
    if (before !== void 0) {
      const left = this.groups.get(before) ?? [];
      left.splice(left.indexOf(slot), 1);
      if (left.length === 0) this.groups.delete(before);
    }
    if (key === void 0) return;
    const joined = this.groups.get(key);
    if (joined) joined.push(slot);
    else this.groups.set(key, [slot]);
  }
};

// lib/levels/timeline-input.ts
var WHOLE = "index";
var marketOf = ({ listedIn, country }) => listedIn ?? country;

// lib/levels/book.ts
var NO_CHANGE = 1e-14;
var NONE = [];
var Book = class {
  /** `rateOf` gives a line's rate at the last close. With `only`, no other part is calculated. */
  constructor(steps, base, rateOf, only) {
    this.base = base;
    this.rateOf = rateOf;
    this.only = only;
    const ids = /* @__PURE__ */ new Set();
    for (const { lines = [], moves } of steps) {
      for (const { id } of lines) ids.add(id);
      for (const move of moves) ids.add(idOf(move));
    }
    this.slots = new Map([...ids].sort().map((id, slot) => [id, slot]));
    this.quotes = new Quotes(ids.size);
    this.priceDay = new Float64Array(ids.size).fill(-Infinity);
    this.isHeld = new Uint8Array(ids.size);
    this.lines = Array.from(ids, () => void 0);
    this.placed = Array.from(ids, () => NONE);
  }
  base;
  rateOf;
  only;
  /** A slot for every line that is ever held, in id order. */
  slots;
  quotes;
  /** By slot: the day of its price. */
  priceDay;
  /** By slot: the line as it is held, or as it last was. */
  lines;
  held = /* @__PURE__ */ new Map();
  /** By slot: 1 if it is held. */
  isHeld;
  /** The slots that are held. */
  byCurrency = new SlotGroups();
  byMarket = new SlotGroups();
  /** Those that are not suspended, by market. */
  dealing = new SlotGroups();
  baskets = /* @__PURE__ */ new Map();
  /** By slot. */
  placed;
  linesOf = /* @__PURE__ */ new Map();
  /** By slot: the day on which it last joined at its own price, which a review has adjusted already. */
  pricedOnEntry = /* @__PURE__ */ new Map();
  placings = /* @__PURE__ */ new WeakMap();
  rules;
  opened = false;
  /** Makes a step's changes at the previous close, and resets the divisor of each part that they touch. */
  apply({ effective, lines, moves, rules }) {
    const applied = { adjustments: [], joined: [], writeDowns: [] };
    const touched = /* @__PURE__ */ new Set();
    this.rules = rules ?? this.rules;
    if (lines) {
      this.opened ||= lines.length > 0;
      const before = [...this.held.keys()];
      applyStep(this.held, { effective, lines, moves: [] });
      const joining = [];
      for (const line of lines) {
        const stays = this.isHeld[this.slots.get(line.id)];
        if (!stays) joining.push(line.id);
        this.enter(line, effective, stays ? null : applied);
      }
      for (const id of [...before, ...joining]) this.place(id, touched);
    }
    for (const move of this.opened ? moves : []) this.move(move, effective, applied, touched);
    const changed = /* @__PURE__ */ new Map();
    for (const placing of touched) for (const { id, basket } of placing) changed.set(id, basket);
    for (const [part, basket] of changed) {
      const after = basket.marketValue();
      if (Math.abs(after / basket.value - 1) < NO_CHANGE) continue;
      const { from, to } = basket.absorb(after);
      if (basket.started && from !== to) applied.adjustments.push({ part, from, to });
    }
    return applied;
  }
  move(move, effective, applied, touched) {
    const id = idOf(move);
    const slot = this.slots.get(id);
    if (this.held.has(id) === (move.kind === "add")) return;
    const { price } = this.quotes;
    if (move.kind === "add") {
      this.enter(move.line, effective, move.stated ? null : applied);
      if (move.stated)
        [price[slot], this.priceDay[slot]] = [Number(move.line.price), dayNumber(effective) - 1];
    } else if (move.kind === "delete" && move.price !== void 0) {
      for (const { id: part, basket } of this.placed[slot] ?? NONE)
        applied.writeDowns.push({ part, slot, points: basket.writeDown(slot, Number(move.price)) });
    } else if (move.kind === "action" && !(move.priceOnly && this.pricedOnEntry.get(slot) === effective)) {
      const position = { id, units: 1, price: price[slot] };
      applyEvent(position, { ...move, exDate: effective });
      price[slot] = position.price;
    }
    applyStep(this.held, { effective, moves: [move] });
    const siblings = this.rules?.ownListings && this.linesOf.get(this.lines[slot]?.company ?? "");
    for (const other of siblings || [id]) this.place(other, touched);
  }
  /** Gives a line its rate and, if it is `joining`, the later of its last close and the price that came with it. */
  enter(line, effective, joining) {
    const slot = this.slots.get(line.id);
    const { price, rate } = this.quotes;
    const perUsd = this.rateOf(line);
    if (joining) {
      const newer = line.priceDate < effective && dayNumber(line.priceDate) > this.priceDay[slot];
      if (newer || Number.isNaN(price[slot])) {
        [price[slot], this.priceDay[slot]] = [Number(line.price), dayNumber(line.priceDate)];
        this.pricedOnEntry.set(slot, effective);
      }
      joining.joined.push(slot);
    } else if (this.lines[slot]?.currency !== line.currency)
      price[slot] = price[slot] * perUsd / rate[slot];
    rate[slot] = perUsd;
    if (this.lines[slot]?.company !== line.company)
      this.linesOf.set(line.company, (this.linesOf.get(line.company) ?? /* @__PURE__ */ new Set()).add(line.id));
    this.lines[slot] = line;
  }
  /** Puts a line into the baskets that should hold it, and takes it out of the others. */
  place(id, touched) {
    const slot = this.slots.get(id);
    const line = this.held.get(id);
    const placing = line ? this.placing(this.rules?.partsOf(line) ?? NONE) : NONE;
    const before = this.placed[slot] ?? NONE;
    if (before !== placing) {
      for (const { id: part, basket } of before)
        if (!placing.some((own) => own.id === part)) basket.hold(slot, 0);
    }
    touched.add(before).add(placing);
    this.placed[slot] = placing;
    this.isHeld[slot] = line ? 1 : 0;
    this.byCurrency.set(slot, line?.currency);
    this.byMarket.set(slot, line && marketOf(line));
    this.dealing.set(slot, line && !line.suspended ? marketOf(line) : void 0);
    if (!line) return;
    this.lines[slot] = line;
    const [shares, whole] = [Number(line.shares), this.factors(line, WHOLE, false)];
    for (const { id: part, uncapped, basket } of placing) {
      const own = uncapped || this.rules?.ownListings ? this.factors(line, part, uncapped) : whole;
      basket.hold(slot, shares * own.investability * own.cappingFactor);
    }
  }
  /** The baskets of the index and of some sub-indices. Thousands of lines share each such list. */
  placing(subIndices) {
    const known = this.placings.get(subIndices);
    if (known) return known;
    const placing = [{ id: WHOLE, uncapped: false }, ...subIndices].filter(({ id }) => id === (this.only ?? id)).map(({ id, uncapped }) => {
      const basket = this.baskets.get(id) ?? new Basket(this.quotes, this.base);
      this.baskets.set(id, basket);
      return { id, uncapped, basket };
    });
    this.placings.set(subIndices, placing);
    return placing;
  }
  /** A line's factors in a part, which may differ from those in the whole index. */
  factors(line, part, uncapped = this.rules?.partsOf(line).find(({ id }) => id === part)?.uncapped) {
    const cappingFactor = uncapped ? 1 : Number(line.cappingFactor);
    if (part === WHOLE || !this.rules?.ownListings)
      return { investability: Number(line.investability), cappingFactor };
    const listings = /* @__PURE__ */ new Set();
    for (const id of this.linesOf.get(line.company) ?? []) {
      const other = this.held.get(id);
      if (other?.company === line.company && this.rules.partsOf(other).some((own) => own.id === part))
        listings.add(other.listedIn);
    }
    return {
      investability: Number(line.investability) * (line.listings ?? 1) / listings.size,
      cappingFactor
    };
  }
};

// lib/levels/flags.ts
var FLAG_KINDS = [
  "missing-price",
  "missing-rate",
  "large-move",
  "stale-entry",
  "closed-price",
  "no-calendar",
  "past-calendar",
  "restart",
  "missing-forward",
  "no-withholding"
];
var NAMED = 50;
var Flags = class {
  list = [];
  raised = /* @__PURE__ */ new Map();
  raise(kind, subject) {
    this.raised.set(kind, (this.raised.get(kind) ?? /* @__PURE__ */ new Set()).add(subject));
  }
  /** Gives a date to all that were raised since the last call. */
  file(date) {
    for (const kind of FLAG_KINDS) {
      const subjects = this.raised.get(kind);
      if (subjects)
        this.list.push({ date, kind, count: subjects.size, subjects: [...subjects].slice(0, NAMED) });
    }
    this.raised.clear();
  }
  discard() {
    this.raised.clear();
  }
};

// lib/market/trading-calendar.ts
function isOpenOn({ from, to, exceptions }, date) {
  return date < from || date > to ? null : exceptions.includes(date) === isWeekend(dayNumber(date));
}

// lib/levels/markets.ts
var LARGE_MOVE = 1.9;
var Markets = class {
  constructor(calendars, book, flags) {
    this.book = book;
    this.flags = flags;
    this.calendars = new Map(calendars.map((calendar) => [calendar.country, calendar]));
  }
  book;
  flags;
  calendars;
  /** By slot: a close from a day with no level, for use if its market is shut on the next day that has one. */
  late = /* @__PURE__ */ new Map();
  /** Null where no calendar covers the day. */
  isOpen(market, date) {
    const calendar = this.calendars.get(market);
    return calendar ? isOpenOn(calendar, date) : null;
  }
  /** After a corporate action, a close from before it is of no more use. */
  forget(slot) {
    this.late.delete(slot);
  }
  /**
   * Takes a day's closes. It has a level if it is a weekday other than 1 January and one of the index's markets is
   * open, as its calendar says or, with no calendar, as its prices show. `priced` says that some close was used.
   */
  take(date, closes) {
    const day = dayNumber(date);
    const working = !isWeekend(day) && !date.endsWith("-01-01");
    const markets = [...this.book.byMarket.groups.keys()].map((market) => {
      const slots = this.book.dealing.groups.get(market) ?? [];
      const quoted = closes !== null && slots.some((slot) => !Number.isNaN(closes[slot]));
      return { market, slots, quoted, open: this.isOpen(market, date) };
    });
    const calculated = working && markets.some(({ open, quoted }) => open ?? quoted);
    if (working && closes) this.followOutsiders(closes, day);
    for (const { market, slots, open, quoted } of markets) {
      if (working && open === null && this.calendars.has(market)) this.flags.raise("past-calendar", market);
      else if (working && open === null && !quoted && slots.length > 0)
        this.flags.raise("no-calendar", market);
      if (calculated && (open ?? quoted)) this.deal(slots, closes, day);
      else if (working) this.carry(slots, closes, calculated);
      else if (closes && open && !(isWeekend(day) && this.isOpen(market, addDays(date, -7)))) {
        for (const slot of slots) if (closes[slot]) this.late.set(slot, { price: closes[slot], day });
      }
    }
    if (calculated) this.late.clear();
    return { calculated, priced: calculated && markets.some(({ open, quoted }) => quoted && open !== false) };
  }
  /** A line that is not held may join tomorrow, at today's close. */
  followOutsiders(closes, day) {
    const { quotes, priceDay, isHeld } = this.book;
    for (let slot = 0; slot < closes.length; slot++) {
      const close = closes[slot];
      if (isHeld[slot] || Number.isNaN(close)) continue;
      quotes.price[slot] = close;
      priceDay[slot] = day;
    }
  }
  deal(slots, closes, day) {
    const { quotes, priceDay, lines } = this.book;
    const { price } = quotes;
    for (const slot of slots) {
      const close = closes ? closes[slot] : NaN;
      if (Number.isNaN(close)) {
        this.flags.raise("missing-price", lines[slot]?.id ?? "");
        continue;
      }
      const move = close / price[slot];
      if (move > LARGE_MOVE || move < 1 / LARGE_MOVE) this.flags.raise("large-move", lines[slot]?.id ?? "");
      price[slot] = close;
      priceDay[slot] = day;
    }
  }
  carry(slots, closes, calculated) {
    const { quotes, priceDay, lines } = this.book;
    for (const slot of slots) {
      const late = calculated && this.late.get(slot);
      if (late) [quotes.price[slot], priceDay[slot]] = [late.price, late.day];
      if (closes?.[slot] && closes[slot] !== quotes.price[slot])
        this.flags.raise("closed-price", lines[slot]?.id ?? "");
    }
  }
};

// lib/levels/panel-reader.ts
var PanelReader = class {
  constructor(panels, slots) {
    this.panels = panels;
    this.slots = slots;
    this.row = new Float64Array(slots.size);
  }
  panels;
  slots;
  row;
  at = { panel: 0, row: 0 };
  slotOfColumn = null;
  /** The day's figures by slot, with NaN for none, or null if there are none at all. The next call reuses the row. */
  on(day) {
    const found = this.rowOn(day);
    if (!found) return null;
    const { values, keys } = found;
    if (!this.slotOfColumn) {
      this.slotOfColumn = new Int32Array(keys.map((key) => this.slots.get(key) ?? -1));
      this.row.fill(NaN);
    }
    const { row, slotOfColumn: slots } = this;
    for (let column = 0; column < slots.length; column++) {
      const slot = slots[column];
      if (slot >= 0) row[slot] = values[column];
    }
    return row;
  }
  /** The same, as they are stored. */
  rowOn(day) {
    const panel = this.moveTo(day);
    if (!panel) return null;
    const { keys, values } = panel;
    return { keys, values: values.subarray(this.at.row * keys.length, (this.at.row + 1) * keys.length) };
  }
  figureOn(day, key) {
    const panel = this.moveTo(day);
    const column = panel && columnOf(panel, key);
    return panel && column !== void 0 ? panel.values[this.at.row * panel.keys.length + column] : NaN;
  }
  /** The panel that has the day, if any does. */
  moveTo(day) {
    const { at } = this;
    let panel = this.panels[at.panel];
    while (panel && (panel.days[at.row] ?? -Infinity) < day) {
      if (++at.row < panel.days.length) continue;
      [panel, at.row, this.slotOfColumn] = [this.panels[++at.panel], 0, null];
    }
    return panel?.days[at.row] === day ? panel : void 0;
  }
};

// lib/levels/walk.ts
var LEAD_IN_DAYS = 62;
var Walk = class _Walk {
  constructor(input, only) {
    this.input = input;
    const { steps, daily, calendars, base } = input;
    this.book = new Book(steps, base, (line) => this.rateFor(line), only);
    this.markets = new Markets(calendars, this.book, this.flags);
    const reader = (kind) => new PanelReader(daily[kind], this.book.slots);
    this.readers = {
      prices: reader("prices"),
      dividends: reader("dividends"),
      withholding: reader("withholding")
    };
    this.today = steps[0] ? dayNumber(steps[0].effective) - LEAD_IN_DAYS : Infinity;
  }
  input;
  book;
  flags = new Flags();
  markets;
  changes = [];
  readers;
  /** For a currency with no loaded rate yet: the one that came with its first line. */
  assumed = /* @__PURE__ */ new Map();
  rates = /* @__PURE__ */ new Map();
  nextStep = 0;
  today;
  /** The last day whose closes were taken, and the last that had a level. */
  lastClose = -Infinity;
  previous = null;
  waiting = _Walk.nothingWaiting();
  static nothingWaiting() {
    return { dividends: [], writeDowns: [], changes: [] };
  }
  *through(until) {
    const { quotes } = this.book;
    const openPrice = new Float64Array(quotes.size);
    for (const [first, last] = [this.today, dayNumber(until)]; this.today <= last; ) {
      const day = this.today++;
      if ((day - first) % 50 === 0) this.input.onProgress?.(day - first, last - first + 1);
      const date = dateOfDay(day);
      this.open(date);
      this.collectDividends(day);
      openPrice.set(quotes.price);
      const { calculated, priced: priced2 } = this.markets.take(date, this.readers.prices.on(day));
      const counts = this.previous !== null || priced2 && date >= (this.input.from ?? "");
      if (calculated && counts) yield this.close(date, priced2, openPrice);
      else if (calculated) this.moveRates(day);
      if (!counts) this.flags.discard();
      if (!counts) this.waiting = _Walk.nothingWaiting();
      this.flags.file(date);
    }
  }
  /** Makes the changes that take effect by the open of a day. */
  open(date) {
    const { book, markets, waiting } = this;
    for (let step; (step = this.input.steps[this.nextStep]) && step.effective <= date; this.nextStep++) {
      const { adjustments, joined, writeDowns } = book.apply(step);
      for (const adjustment of adjustments) waiting.changes.push({ ...adjustment, cause: step.cause });
      waiting.writeDowns.push(...writeDowns);
      for (const { part } of writeDowns)
        if (!book.baskets.get(part)?.started) this.flags.raise("restart", part);
      for (const move of step.moves)
        if (move.kind === "action") markets.forget(book.slots.get(move.id) ?? -1);
      for (const slot of joined) {
        const line = book.lines[slot];
        const stale = book.priceDay[slot] < this.lastClose;
        if (this.previous && stale && markets.isOpen(marketOf(line), this.previous) !== false)
          this.flags.raise("stale-entry", line.id);
      }
    }
  }
  /** A currency's rate at the last close, and the day that it is from. */
  rate(currency) {
    const known = this.rates.get(currency) ?? lastRate(this.input.daily.fx, currency, this.lastClose);
    if (known) this.rates.set(currency, known);
    return known ?? { value: this.assumed.get(currency) ?? NaN, day: -Infinity };
  }
  rateFor({ currency, perUsd }) {
    if (!this.assumed.has(currency)) this.assumed.set(currency, Number(perUsd));
    const { value, day } = this.rate(currency);
    if (this.previous && day === -Infinity) this.flags.raise("missing-rate", currency);
    return value;
  }
  /** What goes ex on a day with no level counts on the next that has one. */
  collectDividends(day) {
    const row = this.readers.dividends.rowOn(day);
    if (!row) return;
    const { values, keys } = row;
    for (let column = 0; column < values.length; column++) {
      const amount = values[column];
      const slot = amount > 0 ? this.book.slots.get(keys[column]) : void 0;
      if (slot === void 0) continue;
      const withholding = this.readers.withholding.figureOn(day, keys[column]);
      this.waiting.dividends.push({ slot, amount, withholding });
    }
  }
  moveRates(day) {
    const { rate, openRate } = this.book.quotes;
    openRate.set(rate);
    this.lastClose = day;
    this.rates.clear();
    for (const [currency, slots] of this.book.byCurrency.groups) {
      const { value, day: quotedOn } = this.rate(currency);
      if (quotedOn < day) this.flags.raise("missing-rate", currency);
      for (const slot of slots) rate[slot] = value;
    }
  }
  close(date, priced2, openPrice) {
    const { book, previous } = this;
    const { changes, writeDowns, dividends: due } = this.waiting;
    const dividends = [];
    for (const { slot, amount, withholding: stated } of previous ? due : []) {
      const { id = "" } = book.lines[slot] ?? {};
      if (!book.held.has(id)) continue;
      checkDividend(id, date, amount, openPrice[slot]);
      if (Number.isNaN(stated)) this.flags.raise("no-withholding", id);
      const withholding = stated || 0;
      for (const { basket } of book.placed[slot] ?? []) basket.receive(slot, amount, withholding);
      dividends.push({ slot, amount, withholding });
    }
    this.moveRates(dayNumber(date));
    const closed = new Map([...book.baskets].filter(([, basket]) => basket.close()));
    for (const change of changes) this.changes.push({ date, ...change });
    [this.previous, this.waiting] = [date, _Walk.nothingWaiting()];
    return { date, previous, priced: priced2, closed, openPrice, dividends, writeDowns };
  }
};

// lib/levels/attribution.ts
function attribute(input, part, { from, to }, variant, currency) {
  const walk = new Walk(input, part);
  const { quotes, lines } = walk.book;
  const gains = new Float64Array(quotes.size);
  const weights = new Float64Array(quotes.size);
  const points = new Float64Array(quotes.size);
  const seen = new Uint8Array(quotes.size);
  let [growth, lastRate2, lastLevel] = [1, NaN, NaN];
  for (const day of walk.through(to)) {
    const basket = day.closed.get(part);
    if (!basket) continue;
    const rate = currency === "local" ? 1 : walk.rate(currency).value;
    if (day.date > from && lastLevel > 0) {
      const closeRate = currency === "local" ? quotes.openRate : quotes.rate;
      points.fill(0);
      const income = dividendPoints(basket, day, variant, quotes.openRate, points);
      const moved = rate / lastRate2;
      for (const slot of basket.slots) {
        const close = quotes.price[slot] * moved / closeRate[slot];
        const open = day.openPrice[slot] / quotes.openRate[slot];
        points[slot] = points[slot] + basket.units[slot] * (close - open) / basket.divisor;
        seen[slot] = 1;
      }
      for (const { slot, points: lost } of day.writeDowns)
        [points[slot], seen[slot]] = [points[slot] - lost, 1];
      const scale2 = growth / (lastLevel - income);
      for (let slot = 0; slot < points.length; slot++) {
        gains[slot] = gains[slot] + points[slot] * scale2;
        growth += points[slot] * scale2;
      }
    }
    [lastRate2, lastLevel] = [rate, basket.levels.capital];
    if (day.date === to)
      for (const slot of basket.slots) [weights[slot], seen[slot]] = [basket.worth(slot) / basket.value, 1];
  }
  return lines.flatMap(
    (line, slot) => line && seen[slot] ? { line, contribution: gains[slot], weight: weights[slot] } : []
  );
}
function dividendPoints(basket, { dividends }, variant, openRate, points) {
  let total = 0;
  for (const { slot, amount, withholding } of variant === "capital" ? [] : dividends) {
    const kept = amount * (variant === "net" ? 1 - withholding : 1);
    const own = basket.units[slot] * kept / openRate[slot] / basket.divisor;
    points[slot] = points[slot] + own;
    total += own;
  }
  return total;
}

// lib/levels/hedge.ts
var MonthlyHedge = class {
  constructor(daily, struck, month) {
    this.daily = daily;
    this.month = month;
    this.struck = dayNumber(struck);
    this.expiry = dayNumber(lastWeekdayOf(month));
    this.term = this.expiry - dayNumber(lastWeekdayOf(addMonths(month, -1)));
  }
  daily;
  month;
  expiry;
  term;
  struck;
  atStrike = /* @__PURE__ */ new Map();
  latest = { day: NaN, legs: /* @__PURE__ */ new Map() };
  /** Whether a currency had a forward rate when the hedge was struck: of that day, an older one, or none. */
  cover(currency) {
    const { forward, quotedOn } = this.leg(currency, this.struck, this.atStrike);
    return Number.isNaN(forward) ? "none" : quotedOn === this.struck ? "current" : "old";
  }
  /** The gain by a day, in `home`, on selling forward as much `foreign` as one unit of `home` bought. NaN with no cover. */
  gain(home, foreign, day) {
    if (day !== this.latest.day) this.latest = { day, legs: /* @__PURE__ */ new Map() };
    const [sold, bought] = [
      this.leg(foreign, this.struck, this.atStrike),
      this.leg(home, this.struck, this.atStrike)
    ];
    const now = this.leg(foreign, day, this.latest.legs).forward / this.leg(home, day, this.latest.legs).forward;
    return sold.spot / bought.spot * (bought.forward / sold.forward - 1 / now);
  }
  leg(currency, day, known) {
    const found = known.get(currency);
    if (found) return found;
    const spotOn = (on) => lastRate(this.daily.fx, currency, on)?.value ?? NaN;
    const spot = spotOn(day);
    const quoted = lastRate(this.daily.forwards, currency, day);
    const premium = quoted ? quoted.value / (quoted.day === day ? spot : spotOn(quoted.day)) - 1 : NaN;
    const left = Math.min(1, (this.expiry - day) / this.term);
    const leg = { spot, forward: spot * (1 + premium * left), quotedOn: quoted?.day };
    known.set(currency, leg);
    return leg;
  }
};

// lib/levels/variants.ts
var columnFor = (basis) => BASES.indexOf(basis) * VARIANTS.length;
var LOCAL = columnFor("local");
var COLUMNS = CURRENCIES.map((currency, home) => ({
  currency,
  home,
  plain: columnFor(currency),
  hedged: columnFor(`${currency}-hedged`)
}));
var Variants = class {
  constructor(daily, walk) {
    this.daily = daily;
    this.walk = walk;
  }
  daily;
  walk;
  last = /* @__PURE__ */ new Map();
  struck = /* @__PURE__ */ new Map();
  /** By part, each currency's rate on the first day on which both had one. */
  firstRates = /* @__PURE__ */ new Map();
  hedge;
  /** For each currency that was sold, the day's gain by home currency. */
  gains = /* @__PURE__ */ new Map();
  rows(closedDay) {
    const { date, previous, closed } = closedDay;
    const day = dayNumber(date);
    if (previous && this.hedge?.month !== date.slice(0, 7)) {
      this.hedge = new MonthlyHedge(this.daily, previous, date.slice(0, 7));
      this.struck.clear();
      this.gains.clear();
      if (this.daily.forwards.length > 0) {
        const exposures = this.exposures(closedDay);
        for (const [part, basket] of closed) this.strike(part, exposures.get(basket) ?? [], this.hedge);
      }
    }
    for (const [foreign, gains] of this.gains)
      CURRENCIES.forEach((home, at) => gains[at] = this.hedge?.gain(home, foreign, day) || 0);
    const rates = CURRENCIES.map((currency) => {
      const { value, day: quotedOn } = this.walk.rate(currency);
      if (quotedOn < day && quotedOn > -Infinity) this.walk.flags.raise("missing-rate", currency);
      return quotedOn > -Infinity ? value : NaN;
    });
    const rows = /* @__PURE__ */ new Map();
    const table = new Float64Array(closed.size * MEASURES.length).fill(NaN);
    for (const [part, basket] of closed) {
      const row = table.subarray(rows.size * MEASURES.length, (rows.size + 1) * MEASURES.length);
      this.fill(row, part, basket, rates);
      rows.set(part, row);
      this.last.set(part, row);
    }
    return rows;
  }
  fill(row, part, basket, rates) {
    const first = this.firstRates.get(part) ?? [];
    this.firstRates.set(part, first);
    const struck = this.struck.get(part);
    const { local, levels } = basket;
    row[MEASURES.length - 1] = basket.divisor;
    row.set([local.capital, local.total, local.net], LOCAL);
    const inDollars = [levels.capital, levels.total, levels.net];
    for (const { home, plain, hedged } of COLUMNS) {
      const rate = rates[home];
      const moved = rate / (first[home] ||= rate);
      for (let at = 0; at < inDollars.length; at++) row[plain + at] = inDollars[at] * moved;
      if (!struck) continue;
      let gain = 0;
      for (const { weight, gains } of struck.weights) gain += weight * gains[home];
      for (let at = 0; at < inDollars.length; at++) {
        const growth = row[plain + at] / struck.row[plain + at] + gain;
        row[hedged + at] = struck.row[hedged + at] * growth;
      }
    }
  }
  /** What each basket held in each currency at the open, in US dollars. */
  exposures({ openPrice }) {
    const { byCurrency, placed, quotes } = this.walk.book;
    const found = /* @__PURE__ */ new Map();
    for (const [currency, slots] of byCurrency.groups)
      for (const slot of slots)
        for (const { basket } of placed[slot] ?? []) {
          const units = basket.units[slot];
          if (!(units > 0)) continue;
          const value = units * openPrice[slot] / quotes.openRate[slot];
          const own = found.get(basket);
          const last = own?.[own.length - 1];
          if (last?.currency === currency) last.value += value;
          else if (own) own.push({ currency, value });
          else found.set(basket, [{ currency, value }]);
        }
    return found;
  }
  /** A hedged series starts, at the unhedged level, from the first close at which some holding can be hedged. */
  strike(part, exposures, hedge) {
    const row = this.last.get(part);
    if (!row) return;
    const values = /* @__PURE__ */ new Map();
    let total = 0;
    for (const { currency: own, value } of exposures) {
      const currency = majorCurrency(own) ?? own;
      if (value > 0) values.set(currency, (values.get(currency) ?? 0) + value);
      total += value;
    }
    const weights = [...values].map(([currency, value]) => {
      const gains = this.gains.get(currency) ?? new Float64Array(CURRENCIES.length);
      this.gains.set(currency, gains);
      return { weight: value / total, gains };
    });
    const covered = [...values.keys()].filter((currency) => hedge.cover(currency) !== "none");
    for (const { currency: home, plain, hedged } of COLUMNS) {
      const starts = hedge.cover(home) !== "none" && covered.some((currency) => currency !== home);
      if (starts && Number.isNaN(row[hedged])) row.copyWithin(hedged, plain, plain + VARIANTS.length);
      if (Number.isNaN(row[hedged])) continue;
      for (const currency of [home, ...values.keys()])
        if (hedge.cover(currency) !== "current") this.walk.flags.raise("missing-forward", currency);
    }
    this.struck.set(part, { row, weights });
  }
};

// lib/levels/calculate-series.ts
function calculateSeries(input, until) {
  const walk = new Walk(input);
  const variants = new Variants(input.daily, walk);
  const days = [];
  for (const day of walk.through(until))
    days.push({ date: day.date, priced: day.priced, rows: variants.rows(day) });
  days.length = days.findLastIndex(({ priced: priced2 }) => priced2) + 1;
  const last = days.at(-1)?.date ?? "";
  const byMonth = (items) => groupBy(
    items.filter(({ date }) => date <= last),
    ({ date }) => date.slice(0, 7)
  );
  const [levels, changes, flags] = [byMonth(days), byMonth(walk.changes), byMonth(walk.flags.list)];
  return new Map(
    [.../* @__PURE__ */ new Set([...levels.keys(), ...flags.keys()])].sort().map((month) => [
      month,
      {
        ...panelOf(levels.get(month) ?? []),
        changes: changes.get(month) ?? [],
        flags: flags.get(month) ?? []
      }
    ])
  );
}
function panelOf(days) {
  const parts = [...new Set(days.flatMap(({ rows }) => [...rows.keys()]))].sort();
  const keys = parts.flatMap((part) => MEASURES.map((measure) => keyOf(part, measure)));
  const values = new Float64Array(days.length * keys.length).fill(NaN);
  days.forEach(
    ({ rows }, position) => parts.forEach(
      (part, at) => values.set(rows.get(part) ?? [], position * keys.length + at * MEASURES.length)
    )
  );
  for (let at = 0; at < values.length; at++) if (Number.isNaN(values[at])) values[at] = NaN;
  return { days: days.map(({ date }) => dayNumber(date)), keys, values };
}

// lib/levels/valuation.ts
function valuedLines({ book }, part) {
  const basket = book.baskets.get(part);
  if (!basket) return [];
  return [...basket.slots].map((slot) => {
    const line = book.lines[slot];
    return {
      slot,
      line,
      ...book.factors(line, part),
      units: basket.units[slot],
      price: book.quotes.price[slot],
      priceDate: dateOfDay(book.priceDay[slot]),
      perUsd: book.quotes.rate[slot],
      value: basket.worth(slot)
    };
  });
}
function valueAtClose(input, part, date) {
  const walk = new Walk(input, part);
  let last;
  for (last of walk.through(date)) ;
  const basket = last?.date === date && last.closed.get(part);
  if (!last || !basket) return null;
  const { openPrice, dividends } = last;
  const lines = valuedLines(walk, part).map(({ slot, ...valued }) => {
    const shut = walk.markets.isOpen(marketOf(valued.line), date) === false;
    const carried = valued.line.suspended ? "suspended" : shut ? "market closed" : "missing";
    return {
      ...valued,
      openPrice: openPrice[slot],
      dividend: dividends.reduce((total, paid) => total + (paid.slot === slot ? paid.amount : 0), 0),
      status: valued.priceDate === date ? "traded" : carried
    };
  });
  return { level: basket.levels.capital, divisor: basket.divisor, lines };
}
function valueAtOpen(input, part, lastClose, date) {
  const walk = new Walk(input, part);
  const days = walk.through(lastClose);
  while (!days.next().done) ;
  walk.open(date);
  const basket = walk.book.baskets.get(part);
  return basket?.started ? { divisor: basket.divisor, lines: valuedLines(walk, part) } : null;
}

// lib/levels/weight-drift.ts
function weightDrift(input, { from, to }) {
  const walk = new Walk(input, WHOLE);
  const dates = [];
  const companies = /* @__PURE__ */ new Map();
  for (const { date, closed } of walk.through(to)) {
    const basket = closed.get(WHOLE);
    if (!basket || date < from) continue;
    const position = dates.push(date) - 1;
    for (const slot of basket.slots) {
      const { company, name, cappingFactor } = walk.book.lines[slot];
      const drift = companies.get(company) ?? { company, name, capped: false, weights: [] };
      drift.weights[position] = (drift.weights[position] ?? 0) + basket.worth(slot) / basket.value;
      drift.capped = Number(cappingFactor) < 1;
      companies.set(company, drift);
    }
  }
  return {
    dates,
    companies: [...companies.values()].map((drift) => ({
      ...drift,
      weights: dates.map((_, position) => drift.weights[position] ?? null)
    }))
  };
}

// lib/snapshot/snapshot.ts
function engineData(snapshot) {
  return {
    securities: { lines: snapshot.securities.rows, columns: snapshot.securities.columns },
    members: snapshot.members?.rows,
    rates: snapshot.fx?.rows,
    cappingPrices: snapshot.cappingPrices?.rows,
    actions: snapshot.actions?.rows,
    volumes: snapshot.volumes,
    holders: snapshot.holders?.rows,
    adjustments: snapshot.adjustments?.rows,
    source: snapshot.source?.rows,
    handover: snapshot.handover,
    events: snapshot.events
  };
}

// lib/versions/today.ts
var json = (bytes) => JSON.parse(Buffer.from(bytes).toString());
function replayReview({ revision: { month, decisions, engine }, rulebook, tables }) {
  const snapshot = Object.entries(tables).map(([input, bytes]) => [
    input,
    input === "volumes" ? decodeVolumes(bytes) : json(bytes)
  ]);
  const result = runReview({
    rulebook: json(rulebook),
    review: month,
    ...engineData(Object.fromEntries(snapshot)),
    ...departuresIn(decisions)
  });
  return engine === 1 ? { ...result, lines: result.lines.map(({ segment, listedIn, icb, ...line }) => line) } : result;
}
function readLevelInput({ blobs: { bytes }, report }, sources) {
  const parsed = /* @__PURE__ */ new Map();
  const decoded = (hash, decode) => {
    if (!parsed.has(hash)) parsed.set(hash, bytes(hash).then(decode));
    return parsed.get(hash);
  };
  return readSources({ blobs: { decoded, json: (hash) => decoded(hash, parseSliced) }, report }, sources);
}
var arithmetic = {
  version: ENGINE_VERSION,
  replayReview,
  constituentSheet,
  csvText,
  readLevelInput,
  calculateSeries,
  valueAtClose,
  valueAtOpen,
  valuationSheet,
  attribute,
  weightDrift,
  isIncalculable: (error) => error instanceof Incalculable
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  arithmetic
});
/*! Bundled license information:

papaparse/papaparse.js:
  (* @license
  Papa Parse
  v5.7.2
  https://github.com/mholt/PapaParse
  License: MIT
  *)
*/
