import { hash } from '@ember/helper';
import Component from '@glimmer/component';

import PopupBox from '../popup/popup-box.gts';
import { blocksOf, type BlocksArgs } from '../values/blocks.ts';
import { asDeclared } from '../values/generics.ts';
import DropdownTime from './dropdown-time.gts';
import InlineTime from './inline-time.gts';
import { TimeModel } from './time-model.ts';

import type { Classes, PopupPart } from '../dom/classes.ts';
import type { FormArgs } from '../form/form-args.ts';
import type { OwnMessages } from '../i18n/messages.ts';
import type { DropdownArgs, HasBlock, HeaderAndFooterBlocks } from '../popup/popup-args.ts';
import type { PopupBlock } from '../popup/popup.ts';
import type { Optional } from '../values/optional.ts';
import type { FailedSave } from '../values/types.ts';
import type { PlainTime } from './clock.ts';
import type { TimeMessages } from './messages.ts';
import type { ScheduleArgs } from './schedule.ts';
import type { ComponentLike } from '@glint/template';

type TimeValue = string | PlainTime | null | undefined;

export interface XTimeSelectSignature<Dropdown extends boolean = false> {
  Element: Dropdown extends true ? HTMLInputElement : HTMLDivElement;
  Args: ScheduleArgs &
    DropdownArgs<Dropdown> &
    BlocksArgs<'header' | 'footer'> &
    FormArgs<string | null> & {
      /**
       * The time, such as `"09:30"`, or `null`. If you pass it, even as `undefined`, store each
       * change in `@onChange`.
       */
      value?: TimeValue | PromiseLike<TimeValue>;
      /** The first time, where you pass no `@value`. A form reset goes back to it. */
      defaultValue?: TimeValue | PromiseLike<TimeValue>;
      /**
       * Called with `"HH:MM"` when the user chooses or types a time, and with `null` when they
       * clear it.
       */
      onChange?: (value: string | null, event: Event) => unknown;
      /**
       * Called when a load or a save fails, or when a function that supplies data or text throws.
       * Without it, the error is uncaught.
       */
      onError?: (error: unknown, save?: FailedSave<string | null>) => unknown;
      /**
       * A language tag, such as `"en-GB"`. It decides the clock, the digits and the separator.
       * @default The configured locale, else the browser's
       */
      locale?: Optional<string>;
      /** With `@dropdown`, the hint in the empty input. */
      placeholder?: Optional<string>;
      /** Without `@dropdown`, adds a text input beside the two selects. */
      editable?: boolean;
      /** Makes a time between two steps invalid. */
      enforceSteps?: boolean;
      /** Your own class names for its parts, such as `{ root: "wide" }`. */
      classes?: Optional<
        Classes<'input' | 'selects' | 'hour' | 'minute' | 'error' | 'discard' | PopupPart>
      >;
      /**
       * Your own words in place of those that it shows or announces.
       * @default The configured language, else English
       */
      messages?: Optional<OwnMessages<TimeMessages>>;
    };
  Blocks: HeaderAndFooterBlocks<string, TimeValue>;
}

/** A time of day, as an hour select and a minute select, or as a dropdown. */
export default class XTimeSelect<Dropdown extends boolean = false> extends Component<
  XTimeSelectSignature<Dropdown>
> {
  private readonly model: TimeModel = new TimeModel(this);

  /** The element's type follows from `@dropdown`, which TypeScript cannot see from here. */
  private get View(): ComponentLike<{
    Element: XTimeSelectSignature<Dropdown>['Element'];
    Args: { model: TimeModel; hasBlock: HasBlock };
    Blocks: PopupBlock;
  }> {
    return asDeclared(this.args.dropdown ? DropdownTime : InlineTime);
  }

  <template>
    {{#let
      (blocksOf
        this
        (hash
          header=(has-block "header")
          footer=(has-block "footer")
          default=(has-block)
          option=(has-block "option")
          selected=(has-block "selected")
        )
      )
      as |blocks|
    }}
      <this.View @model={{this.model}} @hasBlock={{blocks}} ...attributes>
        <:popup as |popup list|>
          {{! A time's rows take no block, though one may have been passed by mistake. }}
          <PopupBox
            @popup={{popup}}
            @list={{list}}
            @hasBlock={{hash header=blocks.header footer=blocks.footer}}
          >
            <:header as |handle|>{{yield (asDeclared handle) to="header"}}</:header>
            <:footer as |handle|>{{yield (asDeclared handle) to="footer"}}</:footer>
          </PopupBox>
        </:popup>
      </this.View>
    {{/let}}
  </template>
}
