import { Deadline } from './deadline';

/** A deadline that has not passed for its first `allowed` polls, and has passed from then on. */
export class CountingDeadline extends Deadline {
  polls = 0;

  constructor(private readonly allowed = Infinity) {
    super(Infinity);
  }

  override get hasPassed() {
    return this.polls++ >= this.allowed;
  }
}
