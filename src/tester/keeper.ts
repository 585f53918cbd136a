// Keeps the state with the panel, and with the extension what has to outlive the page. Of two copies, the newer wins.
import { isSameRegex, ownTextOf, withSetAside, workOf } from './drafts';
import { readKeepsake, readStamp, resumed, type Stamp, stateToKeep, withWorkOf } from './keepsake';
import type { FromPage, OwnText, RegexOrigin, ToPage } from './messages';
import { fieldsOf, isCount } from './validation';
import { EMPTY_STATE, restorePreferences, restoreState, type TesterState } from './state';
import { withKeptText } from './test-text';
import { afterMessage } from './transitions';

export interface Outlets {
  send(message: FromPage): void;
  /** With the panel. */
  store(state: object): void;
}

/** The user's text for the regex that is being tested. */
interface Holding {
  origin: RegexOrigin;
  own: OwnText;
  /** The `givenAt` of the kept text that was last seen. */
  seen?: number;
  /** Once a text has been sent, one that is still being recalled is older. */
  isSent?: boolean;
}

const NONE_GIVEN: OwnText = { text: '', isShelved: true, givenAt: 0 };

export class Keeper {
  readonly start: TesterState;
  private stamp: Stamp;
  private holding: Holding | undefined;
  private waiting: TesterState | undefined;
  /** The state as it was last sent. Undefined until the extension has said what it has, which may be newer. */
  private keptState: string | undefined;

  /** `stored` is what was last given to `outlets.store`, as far as that has been saved. */
  constructor(
    stored: unknown,
    private readonly outlets: Outlets,
  ) {
    const { stamp, textGivenAt } = fieldsOf(stored);
    const { panel = crypto.randomUUID(), revision } = readStamp(stamp);
    this.stamp = { panel, revision };
    this.start = stored ? restoreState(stored) : EMPTY_STATE;
    this.hold(this.start.origin, ownOf(this.start, isCount(textGivenAt) ? textGivenAt : 0));
  }

  /** Takes each new state. It is stored at the next `flush`. */
  take(state: TesterState): void {
    if (this.waiting?.visit !== state.visit) this.flush();
    this.waiting = state;
    if (this.holding && state.origin && isSameRegex(this.holding.origin, state.origin))
      this.holding.origin = state.origin;
    else this.hold(state.origin, NONE_GIVEN);
  }

  flush(): void {
    const state = this.waiting;
    if (!state) return;
    this.waiting = undefined;
    this.keepText(state);
    const json = this.keptState === undefined ? undefined : JSON.stringify(stateToKeep(state));
    if (json !== undefined && json !== this.keptState) {
      this.keptState = json;
      this.stamp = { ...this.stamp, revision: this.stamp.revision + 1 };
      this.outlets.send({ type: 'keep', text: `{"stamp":${JSON.stringify(this.stamp)},"state":${json}}` });
    }
    this.outlets.store({ ...state, stamp: this.stamp, textGivenAt: this.holding?.own.givenAt });
  }

  afterMessage(state: TesterState, message: ToPage): TesterState {
    if (message.type !== 'kept' && message.type !== 'recalled') return afterMessage(state, message);
    this.flush();
    // A new object, so that it is taken and stored even where nothing in it has changed.
    return { ...(message.type === 'kept' ? this.kept(state, message.text) : this.recalled(state, message)) };
  }

  private hold(origin: RegexOrigin | undefined, own: OwnText): void {
    this.holding = origin && { origin, own };
    if (origin) this.outlets.send({ type: 'recallText', origin });
  }

  private kept(state: TesterState, json: string | undefined): TesterState {
    this.keptState = '';
    if (json === undefined) return state;
    const { state: kept, stamp } = readKeepsake(json);
    if (stamp.panel !== this.stamp.panel)
      return withWorkOf(this.start === EMPTY_STATE ? { ...state, ...restorePreferences(kept) } : state, kept);
    if (stamp.revision <= this.stamp.revision) return state;
    this.stamp = stamp;
    return resumed(state, kept);
  }

  private recalled(state: TesterState, { origin, own }: Extract<ToPage, { type: 'recalled' }>): TesterState {
    const { holding } = this;
    if (!holding || holding.isSent || !isSameRegex(origin, holding.origin)) return state;
    const shown = holding.own;
    holding.seen = own?.givenAt;
    if (!own || own.givenAt < shown.givenAt) {
      if (own || shown.text !== '') this.sendText(holding, shown);
      return state;
    }
    const next = withKeptText(state, own);
    holding.own = ownOf(next, own.givenAt);
    // Version 2 kept no times, so either text may be the newer.
    const isTie = own.givenAt === shown.givenAt && shown.text !== '' && shown.text !== own.text;
    return withSetAside(next, isTie ? [{ ...workOf(state), text: shown.text }] : []);
  }

  /** Only a change that is made in this page is sent, and never the text that the page started with. */
  private keepText(state: TesterState): void {
    const { holding } = this;
    if (!holding) return;
    const own = ownOf(state, holding.own.givenAt);
    if (own.text !== holding.own.text)
      this.sendText(holding, { ...own, givenAt: Math.max(Date.now(), own.givenAt + 1) });
    else if (own.isShelved !== holding.own.isShelved && own.text !== '' && holding.seen !== undefined)
      this.sendText(holding, own);
  }

  private sendText(holding: Holding, own: OwnText): void {
    this.outlets.send({ type: 'keepText', origin: holding.origin, own, replaces: holding.seen });
    Object.assign(holding, { own, seen: own.givenAt, isSent: true });
  }
}

function ownOf(state: TesterState, givenAt: number): OwnText {
  return { text: ownTextOf(state), isShelved: state.textSource === 'generated', givenAt };
}
