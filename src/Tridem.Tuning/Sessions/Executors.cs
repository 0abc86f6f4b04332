using Tridem.Tuning.Runs;
using Tridem.Tuning.Slurm;
using Tridem.Tuning.Targets;

namespace Tridem.Tuning.Sessions;

/// <summary>Chooses between this machine and a cluster.</summary>
internal static class Executors
{
    /// <summary>The folder must stay locked for as long as the executor lives. Only local work can do without one.</summary>
    public static IExecutor Open(ITarget target, int jobs, Cluster? cluster, RunFolder? folder)
    {
        if (cluster is not null)
        {
            return new SlurmExecutor(cluster, jobs, folder!.PathOf(RunQueue.Home));
        }

        if (folder is not null)
        {
            // Tasks that outlived an earlier coordinator would make the same runs again. They end when their queue is gone.
            RunQueue.In(folder.PathOf(RunQueue.Home)).ForEach(queue => queue.Remove());
        }

        return new LocalExecutor(target, jobs);
    }
}
