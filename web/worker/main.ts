import { type Endpoint, expose } from "comlink";
import { createEngine } from "./engine";

// The bundler wraps this file in a function of one argument: the worker's own scope or, where
// workers are forbidden, a port on the main thread.
declare const axial3Port: Endpoint;

expose(createEngine(), axial3Port);
axial3Port.postMessage("ready");
