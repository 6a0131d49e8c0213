import Example from '../components/example.gts';
import InLanguage from '../components/in-language.gts';
import IssueTracker from '../components/issue-tracker.gts';

import type TrackerController from '../controllers/tracker.ts';
import type { TOC } from '@ember/component/template-only';

const Tracker: TOC<{ Args: { controller: TrackerController } }> = <template>
  <h1>An issue tracker</h1>
  <p class="lead">Every control here is an XDropdownSelect with
    <code>@searchable</code>, on a slow server. Choose an issue, and press A for its assignee or L
    for its labels.</p>

  <InLanguage><IssueTracker
      @filter={{@controller.filter}}
      @onFilter={{@controller.setFilter}}
    /></InLanguage>

  <Example @name="assignee" @title="The assignee" @isShownAbove={{true}}>The button is the app’s
    own. The issue holds only an id, and the picker loads the person. More people load as you
    scroll.</Example>
  <Example @name="issue-labels" @title="The labels" @isShownAbove={{true}}>Tick some, or type a new
    one. They are saved together as the popup closes, unless Escape closes it.</Example>
  <Example @name="filter-bar" @title="The filter bar" @isShownAbove={{true}}>The values are in the
    query string. Reload the page, or go back, and the buttons show names again.</Example>
</template>;

export default Tracker;
