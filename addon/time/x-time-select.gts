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
      /** A time such as `"09:30"` or `"09:30:00"`, or `null`, or a promise of it. Passing it at all makes the control controlled. */
      value?: TimeValue | PromiseLike<TimeValue>;
      /** The first time when uncontrolled, and what a form reset returns to. */
      defaultValue?: TimeValue | PromiseLike<TimeValue>;
      /** The user picked or typed a time, or cleared it. */
      onChange?: (value: string | null, event: Event) => unknown;
      /** A promise was rejected, or a function of yours failed. Without this the error is uncaught. */
      onError?: (error: unknown, save?: FailedSave<string | null>) => unknown;
      /** Decides the digits, the separator and the 12-hour clock. Default: the configured one, or else the browser's. */
      locale?: Optional<string>;
      /** Under `@dropdown`, the hint in the empty input. */
      placeholder?: Optional<string>;
      /** Adds a text input, read on blur or Enter. */
      editable?: boolean;
      /** An off-step time is invalid. */
      enforceSteps?: boolean;
      /** Your own class names for its parts. */
      classes?: Optional<
        Classes<'input' | 'selects' | 'hour' | 'minute' | 'error' | 'discard' | PopupPart>
      >;
      /** Your own words for those that the control shows or announces. */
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
