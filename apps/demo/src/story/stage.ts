import { styleText } from "node:util";

type Style = Parameters<typeof styleText>[0];

const colourful = process.stdout.isTTY && process.stdout.hasColors();
export const paint = (style: Style, text: string) => (colourful ? styleText(style, text) : text);

const marks = {
  good: paint("green", "✓"),
  bad: paint("red", "✗"),
  note: paint("yellow", "•"),
};

export type Mood = keyof typeof marks;

/** Prints the story, each line with the time at which it happened. */
export class Stage {
  readonly #began = performance.now();
  #scenes = 0;

  scene(title: string): void {
    console.log(`\n${paint("bold", `${++this.#scenes}. ${title}`)}`);
  }

  line(mood: Mood, subject: string, text: string): void {
    const time = `${((performance.now() - this.#began) / 1_000).toFixed(2)}s`.padStart(8);
    console.log(
      `${paint("dim", time)}  ${marks[mood]} ${paint("cyan", subject.padEnd(12))} ${text}`,
    );
  }

  block(text: string): void {
    console.log(text.replace(/^/gm, "   ").replace(/\[.*/g, (details) => paint("dim", details)));
  }
}

/** Ends the story unless `happened`. */
export function check(happened: unknown, expectation: string): asserts happened {
  if (!happened) throw new Error(`Expected ${expectation}.`);
}
