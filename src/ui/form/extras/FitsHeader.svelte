<!-- Fills the exposure, the camera and the site from an image. The satellites stay as they are. -->
<script lang="ts">
  import { MAX_FILE_BYTES } from '../../../formats/limits.ts';
  import { bytesOf } from '../../../studies/data-files.ts';
  import { valuesOfHeader, withHeaderValues } from '../../../studies/frame/header-values.ts';
  import { checkScenario } from '../../../studies/scenario.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import FileButton from '../../widgets/FileButton.svelte';
  import { useSession } from '../form.ts';

  const app = useApp();
  const session = useSession()();

  function read([file]: File[]): Promise<void> {
    return app.notices.attempt(`read ${file.name}`, async () => {
      // Only headers are wanted, so an image of any size will do.
      const { values, notes } = valuesOfHeader(await bytesOf(file.slice(0, MAX_FILE_BYTES)));
      await app.open(await checkScenario(withHeaderValues(session.draft, values)));
      app.notices.show({ tone: 'note', text: `Read the header of ${file.name}.`, details: notes });
    });
  }
</script>

<div><FileButton label="Read a FITS header…" onfiles={read} /></div>
