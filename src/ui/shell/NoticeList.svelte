<script lang="ts">
  import { useApp } from '../state/app.svelte.ts';
  import type { Notice } from '../state/notices.svelte.ts';

  const { notices } = useApp();

  function act(notice: Notice): Promise<void> {
    notices.dismiss(notice);
    return notices.attempt('do that', () => notice.action?.run());
  }
</script>

<section class="notices no-print" aria-label="Messages" aria-live="polite">
  {#each notices.shown as notice (notice)}
    <div
      class="notice card"
      class:failed={notice.tone === 'fault'}
      role={notice.tone === 'fault' ? 'alert' : null}
    >
      <div class="text">
        {notice.text}
        {#if notice.details?.length}
          <!-- svelte-ignore a11y_no_noninteractive_tabindex (it must scroll by keyboard) -->
          <ul tabindex="0">
            {#each notice.details as line, index (index)}<li>{line}</li>{/each}
          </ul>
        {/if}
      </div>
      {#if notice.action}<button onclick={() => act(notice)}>{notice.action.label}</button>{/if}
      <button class="quiet" onclick={() => notices.dismiss(notice)}>Dismiss</button>
    </div>
  {/each}
</section>

<style>
  .notices {
    position: fixed;
    z-index: 30;
    right: 12px;
    bottom: 12px;
    display: grid;
    gap: 8px;
    width: min(520px, 100vw - 24px);
  }

  .notice {
    display: flex;
    align-items: center;
    gap: 8px;
    border-left: 4px solid var(--accent);
    box-shadow: var(--shadow);
  }

  .failed {
    border-left-color: var(--fail);
  }

  .text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  ul {
    max-height: 30vh;
    margin: 4px 0 0;
    padding-left: 18px;
    overflow: auto;
    font-size: 12.5px;
  }
</style>
