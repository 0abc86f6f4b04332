// Moving an order by keyboard or touch: a dialog that shows what each choice would cost, and whether it is legal.
import { byId, count, fill, make, nameOf } from './dom.js';
import { latestOnly, post } from './server.js';
import { verdict } from './verdict.js';

const latestTrial = latestOnly();

export function askMove(view, source, order) {
  const { routes, fleet } = view.plan;
  const option = (text, to) =>
    make('option', { value: JSON.stringify(to), selected: to.toRoute === (source.fromRoute ?? 0) }, text);
  const wanted = () => ({ ...source, ...JSON.parse(byId('move-to').value), ...JSON.parse(byId('move-position').value) });

  byId('mover-heading').textContent = `Move ${nameOf(order)}, ${count(order.pallets, 'pallet')}`;
  fill(byId('move-to'),
    routes.map((route, toRoute) => option(`Truck ${toRoute + 1}, ${route.type}, ${count(route.pallets, 'pallet')}`, { toRoute })),
    fleet.map(({ id, free }) => option(`Another ${id}${free == null ? '' : ` (${Math.max(0, free)} free)`}`, { newTruck: id })),
    option('Leave it behind', {}));

  function offerPlaces() {
    const { toRoute } = JSON.parse(byId('move-to').value);
    const others = routes[toRoute]?.stops.filter(stop => stop !== order) ?? [];
    byId('move-position').disabled = others.length === 0;
    fill(byId('move-position'), option('The best place', {}), option('First', { position: 0 }),
      others.map((stop, index) => option(`After ${nameOf(stop)}`, { position: index + 1 })));
    return tryOut();
  }

  async function tryOut() {
    const request = post(`${view.path}/trial`, { ...wanted(), revision: view.plan.revision });
    const trial = await latestTrial(request.catch(refusal => refusal));
    if (trial) {
      fill(byId('trial'), trial instanceof Error ? `${trial.message} Reload the page.` : verdict(trial, view.plan.figures));
    }
  }

  byId('move-to').onchange = offerPlaces;
  byId('move-position').onchange = tryOut;
  byId('move').onsubmit = event => {
    event.preventDefault();
    byId('mover').close();
    view.move(wanted(), order);
  };
  fill(byId('trial'));
  byId('mover').showModal();
  return offerPlaces();
}

byId('move-cancel').addEventListener('click', () => byId('mover').close());
addEventListener('hashchange', () => byId('mover').close());
