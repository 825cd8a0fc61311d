<script lang="ts">
  import StudyList from '../shell/StudyList.svelte';
  import BackLink from '../widgets/BackLink.svelte';
</script>

<svelte:head><title>Studies · Quiet Sky</title></svelte:head>

<div class="page wide stack">
  <BackLink />
  <h1>Which question do you have?</h1>
  <p class="muted">
    Each study opens on a finished example. Your site and your satellites follow you from one to the
    next.
  </p>
  <div class="card"><StudyList /></div>
</div>
