using System.ComponentModel;
using System.Diagnostics;
using GisEvac.Layers.Studies;
using GisEvac.Model;

namespace GisEvac.Pipeline.Studies;

/// <param name="Worker">The command that a node runs, to which the folder, the task's number and the number of tasks are added.</param>
/// <param name="Options">For sbatch.</param>
internal sealed record SlurmSettings(IReadOnlyList<string> Worker, IReadOnlyList<string> Options);

/// <summary>Hands variants to Slurm as one job array, and waits for it.</summary>
internal sealed class Slurm(StudyFolder folder, IProgress<string>? progress, CancellationToken cancel)
{
    // Slurm's MaxArraySize is 1001 unless a site changes it.
    private const int MostTasks = 1000;
    private const int MostFailedPolls = 5;
    private const double LongestPollSeconds = 30;

    // Paths come as arguments, so no shell ever reads them.
    private const string Script = "#!/bin/sh\ntasks=$1\nshift\nexec \"$@\" \"$SLURM_ARRAY_TASK_ID\" \"$tasks\"\n";

    private string Home => Path.GetFullPath(Path.Combine(folder.Root, "slurm"));

    private string ListPath => Path.Combine(Home, "variants.txt");

    private string JobPath => Path.Combine(Home, "job.txt");

    /// <summary>What one task of the array does.</summary>
    public void RunTask(int task, int tasks)
    {
        var own = File.ReadAllLines(ListPath).Where((_, i) => i % tasks == task).ToList();
        new VariantRunner(folder, VariantRunner.NetworkIn(folder)).Run(own, jobs: 1, progress, cancel);
    }

    public void Run(IReadOnlyList<string> variants, int? jobs, SlurmSettings settings)
    {
        var (tasks, script) = (Math.Min(variants.Count, MostTasks), Path.Combine(Home, "task.sh"));
        Directory.CreateDirectory(Home);
        File.WriteAllLines(ListPath, variants);
        File.WriteAllText(script, Script);
        var (code, output, error) = Call("sbatch",
        [
            "--parsable", "--job-name=gisevac", $"--chdir={Home}", "--output=%A_%a.log", .. settings.Options,
            $"--array=0-{tasks - 1}{(jobs is null ? "" : $"%{jobs}")}", script, $"{tasks}",
                .. settings.Worker, Path.GetFullPath(folder.Root),
        ]);
        var job = output.Trim().Split('\n')[^1].Split(';')[0];
        if (code != 0 || !IsJob(job))
        {
            throw new InputException($"Slurm refused the study. sbatch said: {error.Trim()}");
        }

        File.WriteAllText(JobPath, job);
        Await(job);
    }

    /// <summary>An array outlives the command that submitted it, and its variants must not be planned twice.</summary>
    public void AwaitEarlierJob()
    {
        if (File.Exists(JobPath) && File.ReadAllText(JobPath).Trim() is var job && IsJob(job))
        {
            Await(job);
        }
    }

    private static bool IsJob(string text) => text.Length > 0 && text.All(char.IsAsciiDigit);

    private (int Code, string Output, string Error) Call(string program, IEnumerable<string> arguments)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            var (error, output) = (process.StandardError.ReadToEndAsync(CancellationToken.None), process.StandardOutput.ReadToEnd());
            process.WaitForExit();
            return (process.ExitCode, output, error.GetAwaiter().GetResult());
        }
        catch (Win32Exception error)
        {
            var mend = File.Exists(JobPath) ? $"delete {JobPath} if that job has ended" : "leave out --on slurm";
            throw new InputException($"Slurm's {program} cannot be run. Run this where Slurm is installed, or {mend}.", error);
        }
    }

    private void Await(string job)
    {
        progress?.Report($"Waiting for Slurm job {job}. It goes on if this command is stopped; `scancel {job}` ends it");
        var (failures, known) = (0, 0);
        for (var pause = 1.0; ; pause = Math.Min(LongestPollSeconds, pause * 1.2))
        {
            var (code, output, error) = Call("squeue", ["--noheader", "--array", "--format=%i", $"--jobs={job}"]);
            var tasks = output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Length;

            // Slurm forgets a job some minutes after it ends.
            if (code == 0 ? tasks == 0 : error.Contains("Invalid job id", StringComparison.Ordinal))
            {
                File.Delete(JobPath);
                return;
            }

            failures = code == 0 ? 0 : failures + 1;
            if (failures >= MostFailedPolls)
            {
                throw new InputException(
                    $"Slurm does not answer about job {job}: {error.Trim()} Run the same command later to collect it.");
            }

            if (code == 0 && tasks != known)
            {
                progress?.Report($"Tasks still queued or running: {known = tasks:N0}");
            }

            cancel.WaitHandle.WaitOne(TimeSpan.FromSeconds(pause));
            cancel.ThrowIfCancellationRequested();
        }
    }
}
