import { NOT_A_POSITION, readLabel } from '../labels';

const POSITIONS = /pos|coord|element|antenna|mic|sensor|station|layout|point|xyz|enu|\bants?\b|\bloc|geom/;
const OTHER_POINTS =
  /\b(origin|offsets?|cent(er|re)|sources?|src|targets?|room|dims?|dimensions|corners|walls|vertices)\b/;

const wordsOf = (name: string): string => readLabel(name).words.join(' ');

/** Whether a list's name says that it holds something else, such as gains or angles. */
export function namesSomethingElse(name: string): boolean {
  return NOT_A_POSITION.test(wordsOf(name)) || OTHER_POINTS.test(wordsOf(name)) || readLabel(name).isAngle;
}

export function namesPositions(name: string): boolean {
  return POSITIONS.test(wordsOf(name)) && !namesSomethingElse(name);
}
