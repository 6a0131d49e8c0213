import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

export default class OrderForm extends Component {
  people = [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Bob' },
  ];

  @tracked buyer = this.people[0];
  @tracked seller = this.people[0];

  setBuyer = (person) => (this.buyer = person);
  setSeller = (person) => (this.seller = person);
}
