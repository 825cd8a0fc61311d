<!-- A slider across a whole row of a view, with its value in words. -->
<script lang="ts">
  interface Props {
    label: string;
    /** What the value means. */
    text: string;
    value: number;
    min: number;
    max: number;
    step: number;
    disabled?: boolean;
    onslide: (value: number) => void;
  }

  const { label, text, onslide, ...range }: Props = $props();

  const id = $props.id();
</script>

<div class="slider">
  <label class="muted" for={id}>{label}</label>
  <span>{text}</span>
  <input
    {id}
    type="range"
    min={range.min}
    max={range.max}
    step={range.step}
    value={range.value}
    disabled={range.disabled}
    aria-valuetext={text}
    oninput={(event) => onslide(event.currentTarget.valueAsNumber)}
  />
</div>

<style>
  .slider {
    display: flex;
    flex: 1 0 100%;
    flex-wrap: wrap;
    justify-content: space-between;
    align-items: baseline;
    font-variant-numeric: tabular-nums;
  }

  input {
    width: 100%;
    height: 28px;
    margin: 0;
  }
</style>
