const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_os = require("node:os");
let node_worker_threads = require("node:worker_threads");
const require_assets = require("./assets.js");
// src/store/threads.ts
var threads_exports = require_rolldown_runtime.__exportAll({ startThreadEarly: () => startThreadEarly });
const MOST_THREADS = 8;
const waiting = [];
const spareThreads = () => Math.min((0, node_os.availableParallelism)(), MOST_THREADS) - 1;
function startThreadEarly() {
	if (waiting.length === 0 && spareThreads() > 0) waiting.push(startThread());
}
function takeThreads(count) {
	const threads = waiting.splice(0);
	while (threads.length < count) threads.push(startThread());
	return threads;
}
function startThread() {
	const worker = new node_worker_threads.Worker(`require(${JSON.stringify(require_assets.mainModulePath())}).work()`, { eval: true });
	worker.on("error", () => {}).unref();
	return worker;
}
Object.defineProperty(exports, "spareThreads", {
	enumerable: true,
	get: function() {
		return spareThreads;
	}
});
Object.defineProperty(exports, "takeThreads", {
	enumerable: true,
	get: function() {
		return takeThreads;
	}
});
Object.defineProperty(exports, "threads_exports", {
	enumerable: true,
	get: function() {
		return threads_exports;
	}
});
