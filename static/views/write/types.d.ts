/** All that the judge knows of the student's code. A runner serves one run after another. */
interface Runner {
  /** Gets ready to run this code. Code that cannot be built shows that in every outcome. */
  prepare(code: string): Promise<void>;
  /** Runs the prepared code once, and stops it after the trial's `time_limit`. */
  outcomeOf(trial: NextTrial): Promise<Partial<Outcome>>;
  /** Ends it for good. A call that is under way rejects with an Interruption. */
  stop(): void;
}

interface ProgramLanguage {
  /** The model solution. Its times are drawn beside the student's. */
  model: string;
  /** `judgeFiles` are the judge's archive and the rest of Python's library. */
  createRunner(judgeFiles: ArrayBuffer[]): Promise<Runner>;
}
