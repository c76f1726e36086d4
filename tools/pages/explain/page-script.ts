/**
 * Shows one step at a time. Without it, and in print, the page shows them all.
 * The address keeps the step, so a link can lead to one.
 */
export const STEPPING = `
const steps = [...document.querySelectorAll('.step')];
const [back, next, chooser] = ['back', 'next', 'chooser'].map((id) => document.getElementById(id));
let current = 0;

function show(wanted) {
  current = Math.max(0, Math.min(steps.length - 1, wanted));
  steps.forEach((step, i) => step.classList.toggle('current', i === current));
  chooser.selectedIndex = current;
  back.setAttribute('aria-disabled', current === 0);
  next.setAttribute('aria-disabled', current === steps.length - 1);
}

function go(wanted) {
  show(wanted);
  location.replace('#' + (current + 1));
}

const showAddressed = () => show((parseInt(location.hash.slice(1), 10) || 1) - 1);
back.addEventListener('click', () => go(current - 1));
next.addEventListener('click', () => go(current + 1));
chooser.addEventListener('change', () => go(chooser.selectedIndex));
addEventListener('hashchange', showAddressed);
addEventListener('keydown', (event) => {
  const targets = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: steps.length };
  if (!(event.key in targets) || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  go(targets[event.key]);
});
document.body.classList.add('stepping');
showAddressed();
`;
