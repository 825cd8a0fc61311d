import type { Notices } from '../state/notices.svelte.ts';

/** Filling the cache waits this long, so as not to compete with the first result. */
const START_DELAY_MS = 2500;

/** Keeps the app on the device, and offers a new release without ever forcing it. */
export class Offline {
  status: 'unavailable' | 'preparing' | 'ready' = $state('unavailable');
  private readonly notices: Notices;

  constructor(notices: Notices) {
    this.notices = notices;
    if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
    const { controller } = navigator.serviceWorker;
    this.status = controller ? 'ready' : 'preparing';
    controller?.postMessage('loaded');
    const start = (): void =>
      void this.register().catch(() => (this.status = controller ? 'ready' : 'unavailable'));
    setTimeout(start, controller ? 0 : START_DELAY_MS);
  }

  private async register(): Promise<void> {
    const { serviceWorker } = navigator;
    serviceWorker.addEventListener('controllerchange', () => (this.status = 'ready'));
    const registration = await serviceWorker.register('service-worker.js');
    const watch = (worker: ServiceWorker | null): void => {
      const check = (): void => {
        if (worker?.state === 'installed' && serviceWorker.controller) this.offer(worker);
        if (worker?.state === 'redundant' && !registration.active) this.status = 'unavailable';
      };
      worker?.addEventListener('statechange', check);
      check();
    };
    watch(registration.waiting ?? registration.installing);
    registration.addEventListener('updatefound', () => watch(registration.installing));
  }

  private offer(worker: ServiceWorker): void {
    function update(): void {
      // Another tab may have taken the update already.
      if (worker.state !== 'installed') return location.reload();
      navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
      worker.postMessage('update');
    }
    this.notices.show({
      tone: 'note',
      text: 'A new version of Quiet Sky is ready. This tab goes on with the old one until you update.',
      action: { label: 'Update', run: update },
    });
  }
}
