<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    disabled?: boolean;
    /** Stay open after a click on a button or link inside. */
    sticky?: boolean;
    widthPx?: number;
    children: Snippet;
  }

  const { label, disabled = false, sticky = false, widthPx = 300, children }: Props = $props();

  const EDGE_PX = 8;

  let isOpen = $state(false);
  let root: HTMLElement;
  let button: HTMLButtonElement;
  let leftPx = $state(0);

  /** The panel starts under the button, but never runs off the screen. */
  function toggle(): void {
    const { left } = button.getBoundingClientRect();
    const roomPx = document.documentElement.clientWidth - EDGE_PX - left;
    leftPx = Math.max(EDGE_PX - left, Math.min(0, roomPx - widthPx));
    isOpen = !isOpen;
  }

  function closeAfter(event: Event): void {
    const path = event.composedPath();
    const isChoice = path.some(
      (node) => node instanceof Element && node.matches('.menu-panel :is(a, button)'),
    );
    if (!path.includes(root) || (event.type === 'click' && isChoice && !sticky)) isOpen = false;
  }

  function closeOnEscape({ key }: KeyboardEvent): void {
    if (key !== 'Escape' || !isOpen) return;
    isOpen = false;
    button.focus();
  }
</script>

<svelte:document onclick={closeAfter} onfocusin={closeAfter} onkeydown={closeOnEscape} />

<div class="menu" bind:this={root}>
  <button bind:this={button} aria-expanded={isOpen} {disabled} onclick={toggle}>
    <span class="label">{label}</span><span class="arrow" aria-hidden="true"></span>
  </button>
  {#if isOpen}
    <div class="menu-panel" style:left="{leftPx}px" style:width="{widthPx}px">
      {@render children()}
    </div>
  {/if}
</div>

<style>
  .menu {
    position: relative;
    min-width: 0;
  }

  .menu > button {
    display: flex;
    align-items: center;
    gap: 8px;
    max-width: 100%;
  }

  .label {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .arrow {
    border: 4px solid transparent;
    border-top-color: currentColor;
    border-bottom: 0;
  }

  .menu-panel {
    position: absolute;
    z-index: 20;
    top: calc(100% + 4px);
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    max-width: calc(100vw - 16px);
    max-height: 78vh;
    padding: 6px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--panel);
    box-shadow: var(--shadow);
  }

  .menu-panel > :global(button) {
    border: 0;
    text-align: left;
    white-space: normal;
  }
</style>
