// What a table leaves open, as questions with answers to click.

import { ask, messageOf } from "./api.js";
import { make, verdict } from "./dom.js";
import { replaceDevice } from "./importing.js";
import { state } from "./state.js";

/**
 * @typedef {{ meaning: string, verdict: string }} Reading
 * @typedef {{ at: string, question: string, readings: Reading[], decides: boolean }} Doubt
 * @typedef {{ device: object, packs: string[] }} Request
 */

const PASSING = ["exempt", "compliant"];

/**
 * @param {Doubt} doubt
 * @param {Doubt[][]} byPack
 * @param {Request} request
 */
function question(doubt, byPack, { device, packs }) {
  const places = byPack.map((own) => own.findIndex((it) => it.question === doubt.question && it.at === doubt.at));
  const first = places.findIndex((place) => place >= 0);
  const refusal = make("p", { className: "refusal", role: "alert" });
  const buttons = doubt.readings.map(({ meaning }, reading) => {
    const request = { device, packs: [packs[first], ...packs], doubt: places[first], reading };
    const onclick = () =>
      ask("answer", request).then(
        (answer) => replaceDevice(answer.device, state.isExample),
        (error) => refusal.replaceChildren(messageOf(error)),
      );
    const verdicts = packs.flatMap((pack, index) => {
      const own = byPack[index][places[index]]?.readings[reading]?.verdict;
      return own ? [make("small", {}, `${pack}: `, verdict(own, PASSING.includes(own)))] : [];
    });
    return make("button", { type: "button", onclick }, meaning, ...verdicts);
  });
  return make("fieldset", { className: "question" }, make("legend", {}, doubt.question), ...buttons, refusal);
}

/**
 * Those that decide a verdict are in view, and the rest are folded away.
 * @param {{ doubts: Doubt[], results: { doubts: Doubt[] }[] }} answer
 * @param {Request} request
 */
export function questions({ doubts, results }, request) {
  const byPack = results.map((result) => result.doubts);
  const [deciding, others] = [true, false].map((decides) =>
    doubts.filter((doubt) => doubt.decides === decides).map((doubt) => question(doubt, byPack, request)),
  );
  const summary = make("summary", {}, `Questions that do not decide a verdict: ${others.length}`);
  return [
    ...(deciding.length ? [make("h3", {}, "Answer to get a verdict"), ...deciding] : []),
    ...(others.length ? [make("details", {}, summary, ...others)] : []),
  ];
}
