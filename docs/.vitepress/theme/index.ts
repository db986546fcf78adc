import { inBrowser, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineAsyncComponent } from "vue";
import Playground from "../playground/Playground.vue";
import Answer from "./Answer.vue";
import { followOtherTabs } from "./answers.ts";
import AnswerSwitch from "./AnswerSwitch.vue";
import Box from "./Box.vue";
import Diagram from "./Diagram.vue";
import StepCheck from "./StepCheck.vue";
import "./style.css";
import "./code.css";
import "./lessons.css";
import "./controls.css";
import "./home.css";
import "./architecture.css";
import "../compare/compare.css";
import "../playground/playground.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    if (inBrowser) followOtherTabs();
    app.component("Answer", Answer);
    app.component("AnswerSwitch", AnswerSwitch);
    app.component("StepCheck", StepCheck);
    app.component("Box", Box);
    app.component("Diagram", Diagram);
    app.component("Playground", Playground);
    app.component(
      "Compare",
      defineAsyncComponent(() => import("../compare/Compare.vue")),
    );
  },
} satisfies Theme;
