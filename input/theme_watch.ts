export { isDark } from "../query/theme.ts";
