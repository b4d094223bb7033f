// The score of a practice run. Each question counts once: at its first reply, or as skipped if there was no reply.

/**
 * @import { Question } from "./practice.js"
 * @typedef {object} Score
 * @property {number} right at the first try
 * @property {number} wrong at the first try
 * @property {number} skipped
 * @property {boolean} uncounted whether more were skipped than there was time to count
 * @property {number} reached all questions before this position are counted
 * @property {number} counted how many of the questions at `reached` are counted
 */

/** @type {Score} */
export const NO_SCORE = { right: 0, wrong: 0, skipped: 0, uncounted: false, reached: 0, counted: 0 };

/**
 * A run begins at the position of its first question.
 * @param {Score} score @param {number} position @returns {Score}
 */
function begun(score, position) {
  return score.right || score.wrong || score.skipped || score.uncounted ? score : { ...NO_SCORE, reached: position };
}

/** The position after a right reply. @param {Question | undefined} question @param {number} position */
export function positionAfter(question, position) {
  return question?.leadsTo ?? position + 1;
}

/**
 * @param {Score} before @param {Question} question @param {number} position
 * @param {number} index of the question, among those at the position
 * @param {boolean | null} right null if the answer was shown
 * @returns {Score}
 */
export function afterReply(before, question, position, index, right) {
  const score = begun(before, position);
  if (positionAfter(question, position) <= score.reached || index < score.counted) return score;
  const outcome = right === null ? "skipped" : right ? "right" : "wrong";
  return { ...score, [outcome]: score[outcome] + 1, counted: index + 1 };
}

/**
 * @param {Score} before @param {number} from @param {number} to
 * @param {(position: number) => Question[]} questionsAt
 * @param {number} most positions to look at
 * @returns {Score}
 */
export function afterMove(before, from, to, questionsAt, most) {
  const score = { ...begun(before, from) };
  if (to - score.reached > most) return { ...score, uncounted: true, reached: to, counted: 0 };
  while (score.reached < to) {
    const questions = questionsAt(score.reached);
    const next = positionAfter(questions[0], score.reached);
    if (next > to) break;
    score.skipped += Math.max(questions.length - score.counted, 0);
    [score.reached, score.counted] = [next, 0];
  }
  return score;
}

/** "3 of 8 right at the first try, 2 skipped", or "" before the first question. @param {Score} score */
export function scoreText({ right, wrong, skipped, uncounted }) {
  if (uncounted) return `${right} right at the first try, ${wrong} wrong, and the rest skipped`;
  const all = right + wrong + skipped;
  return all ? `${right} of ${all} right at the first try${skipped ? `, ${skipped} skipped` : ""}` : "";
}
