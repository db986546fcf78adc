import { around, service } from "./around.ts";

around([service("database"), service("server")], () => console.log("run the tests"));
