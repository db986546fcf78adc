export { isEqual as equals } from "ohash";
